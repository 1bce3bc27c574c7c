//! Types a program on the keypad, runs it, and prints each display as dots.

use pc1211_lcd::Blink;
use pc1211_machine::{Activity, Key, Machine, Mode, Model};

fn main() {
    let mut machine = Machine::new(Model::default());
    for (mode, line) in [
        (Mode::Pro, "10 FOR N=1 TO 3:PRINT N,√N:NEXT N"),
        (Mode::Run, "RUN"),
    ] {
        machine.set_mode(mode);
        machine.type_text(line);
        machine.press(Key::Enter);
    }
    loop {
        while machine.hurry() {}
        if machine.activity() != Activity::Showing {
            break;
        }
        println!("{}", machine.screen().dots(Blink::Off));
        machine.press(Key::Enter);
    }
}
