//! What minifb does not tell on macOS.

use minifb::Key;
use objc2_app_kit::{
    NSApplication, NSEventMask, NSEventModifierFlags as Flags, NSEventType, NSScreen,
};
use objc2_foundation::{MainThreadMarker, NSDate, ns_string};

use super::key_reports::{KeyReports, Modifiers};
use super::size::Size;

/// What minifb makes of a notch.
pub const WHEEL_NOTCH: f32 = 1.0;

/// The main screen without its menu bar and Dock.
pub fn screen_size() -> Size {
    let screen = MainThreadMarker::new().and_then(NSScreen::mainScreen);
    screen.map_or((usize::MAX, usize::MAX), |screen| {
        let size = screen.visibleFrame().size;
        (size.width as usize, size.height as usize)
    })
}

/// Each key's own event has its modifiers, so Cmd cannot stick when another program sees it go up.
pub fn report_key(reports: &mut KeyReports, key: Key) {
    // minifb also reports a change of modifiers as keys, and that event has no characters to ask for.
    if let Some(event) = with_application(NSApplication::currentEvent)
        && event.r#type() == NSEventType::KeyDown
    {
        let flags = event.modifierFlags();
        let modifiers = Modifiers {
            shift: flags.contains(Flags::Shift),
            ctrl: flags.intersects(Flags::Control | Flags::Command),
            alt: flags.contains(Flags::Option),
        };
        let text = event.characters().map(|text| text.to_string());
        reports.mac_key(key, modifiers, &text.unwrap_or_default());
    }
}

/// The key's event has given these already, with the control characters that minifb leaves out.
pub fn report_char(_: &mut KeyReports, _: char) {}

pub fn is_press_waiting() -> bool {
    let waiting = with_application(|application| {
        application.nextEventMatchingMask_untilDate_inMode_dequeue(
            NSEventMask::LeftMouseDown,
            Some(&NSDate::distantPast()),
            ns_string!("kCFRunLoopDefaultMode"),
            false,
        )
    });
    waiting.is_some()
}

/// The menu's Quit would end the process with nothing saved. Without it, Cmd+Q comes as a key.
pub fn remove_quit_item() {
    with_application(|application| {
        let menu = application.mainMenu()?.itemAtIndex(0)?.submenu()?;
        let mut items = (0..menu.numberOfItems()).filter_map(|index| menu.itemAtIndex(index));
        let quit = items.find(|item| item.keyEquivalent().to_string() == "q")?;
        menu.removeItem(&quit);
        Some(())
    });
}

fn with_application<T>(f: impl FnOnce(&NSApplication) -> Option<T>) -> Option<T> {
    let application = NSApplication::sharedApplication(MainThreadMarker::new()?);
    f(&application)
}
