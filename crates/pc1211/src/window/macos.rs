//! What minifb does not tell on macOS.

use minifb::{Key, Window};
use objc2::rc::{Retained, autoreleasepool};
use objc2_app_kit::{
    NSApplication, NSEvent, NSEventMask, NSEventModifierFlags as Flags, NSEventType, NSScreen,
    NSView, NSWindow,
};
use objc2_foundation::{MainThreadMarker, NSDate, ns_string};

use super::TITLE;
use super::event::Point;
use super::key_reports::{KeyReports, Modifiers};
use super::size::{Screen, Size};

/// What minifb makes of a notch.
pub const WHEEL_NOTCH: f32 = 1.0;

/// What minifb's window takes through pointers that it sets only at the end of its first update.
const INPUT: NSEventMask = NSEventMask::LeftMouseDown
    .union(NSEventMask::LeftMouseUp)
    .union(NSEventMask::RightMouseDown)
    .union(NSEventMask::RightMouseUp)
    .union(NSEventMask::OtherMouseDown)
    .union(NSEventMask::OtherMouseUp)
    .union(NSEventMask::ScrollWheel)
    .union(NSEventMask::FlagsChanged);

/// The main screen without its menu bar and Dock, in points.
pub fn screen() -> Screen {
    let room = with_cleanup(|| {
        let size = NSScreen::mainScreen(MainThreadMarker::new()?)?
            .visibleFrame()
            .size;
        Some((size.width as usize, size.height as usize))
    });
    Screen {
        room: room.unwrap_or((usize::MAX, usize::MAX)),
        zoom: 1.0,
    }
}

/// Makes the first update with the window hidden and no input waiting, since input would crash it.
pub fn prepare(window: &mut Window) {
    with_application(|application| {
        remove_quit_item(application);
        let native = native_window(application)?;
        native.orderOut(None);
        while next_event(application, INPUT, true).is_some() {}
        window.update();
        native.makeKeyAndOrderFront(None);
        Some(())
    });
}

/// A point is two pixels on a Retina screen.
pub fn pixel_size(window: &Window) -> Size {
    let pixels = with_picture(|native, view| {
        let (size, density) = (view.bounds().size, native.backingScaleFactor());
        Some([size.width, size.height].map(|side| (side * density) as usize))
    });
    pixels.map_or_else(|| window.get_size(), Size::from)
}

/// None if it is outside the picture. minifb's own answer allows for a title bar even in full screen.
pub fn pointer(_: &Window) -> Option<Point> {
    with_picture(|native, view| {
        let point = view.convertPoint_fromView(native.mouseLocationOutsideOfEventStream(), None);
        let (size, density) = (view.bounds().size, native.backingScaleFactor());
        // AppKit measures from the bottom.
        let (x, y) = (point.x, size.height - point.y);
        let is_inside = (0.0..size.width).contains(&x) && (0.0..size.height).contains(&y);
        is_inside.then_some(((x * density) as usize, (y * density) as usize))
    })
}

/// Frees AppKit's temporary objects afterwards. Without a pool they would pile up frame by frame.
pub fn with_cleanup<T>(f: impl FnOnce() -> T) -> T {
    autoreleasepool(|_| f())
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
    with_application(|application| next_event(application, NSEventMask::LeftMouseDown, false))
        .is_some()
}

fn next_event(
    application: &NSApplication,
    kinds: NSEventMask,
    removes: bool,
) -> Option<Retained<NSEvent>> {
    let (at_once, mode) = (NSDate::distantPast(), ns_string!("kCFRunLoopDefaultMode"));
    application.nextEventMatchingMask_untilDate_inMode_dequeue(kinds, Some(&at_once), mode, removes)
}

/// The menu's Quit would end the process with nothing saved. Without it, Cmd+Q comes as a key.
fn remove_quit_item(application: &NSApplication) -> Option<()> {
    let menu = application.mainMenu()?.itemAtIndex(0)?.submenu()?;
    let mut items = (0..menu.numberOfItems()).filter_map(|index| menu.itemAtIndex(index));
    let quit = items.find(|item| item.keyEquivalent().to_string() == "q")?;
    menu.removeItem(&quit);
    Some(())
}

/// minifb gives only a raw pointer to it. Full screen adds windows of the system's own.
fn native_window(application: &NSApplication) -> Option<Retained<NSWindow>> {
    let all = application.windows();
    let mut all = (0..all.count()).map(|index| all.objectAtIndex(index));
    all.find(|window| window.title().to_string() == TITLE)
}

/// Gives `f` the window, and the view in it that minifb draws to.
fn with_picture<T>(f: impl FnOnce(&NSWindow, &NSView) -> Option<T>) -> Option<T> {
    with_application(|application| {
        let native = native_window(application)?;
        let view = native.contentView()?.subviews().firstObject()?;
        f(&native, &view)
    })
}

fn with_application<T>(f: impl FnOnce(&NSApplication) -> Option<T>) -> Option<T> {
    let main_thread = MainThreadMarker::new()?;
    with_cleanup(|| f(&NSApplication::sharedApplication(main_thread)))
}
