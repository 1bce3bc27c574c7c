//! From the terminal's events to input.

use pc1211_app::Command;

use super::event::Event;
use crate::input::{Input, Layout, us_shifted};

/// A terminal does not say where a key is, so here are some layouts' letters, and
/// what a US keyboard has in those places.
const LAYOUTS: [(&str, &str); 3] = [
    // Russian, and the letters that Ukrainian and Belarusian have instead.
    (
        "йцукенгшщзхъфывапролджэячсмитьбю",
        "qwertyuiop[]asdfghjkl;'zxcvbnm,.",
    ),
    ("їієў", "]s'o"),
    // Greek.
    ("ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"),
];

#[derive(Default)]
pub struct Keyboard {
    layout: Layout,
}

impl Keyboard {
    pub fn input(&mut self, event: Event) -> Option<Input> {
        match event {
            Event::Char(sign) => {
                // π is also a sign of the machine's, so it is P only after another Greek letter.
                if sign != 'π' {
                    self.layout.learn(sign);
                }
                let on_machine = self.layout.for_machine(sign, us_sign(sign));
                Some(Input::text(on_machine, sign))
            }
            Event::Ctrl { letter, shift } => Input::ctrl(us_sign(letter).unwrap_or(letter), shift),
            Event::Named { key, shift } => Some(Input::named(key, shift)),
            Event::Paste(text) => Some(Input::Command(Command::Paste(text))),
        }
    }
}

fn us_sign(letter: char) -> Option<char> {
    let small = letter.to_lowercase().next()?;
    let mut pairs = (LAYOUTS.iter()).flat_map(|(own, us)| own.chars().zip(us.chars()));
    let (_, us) = pairs.find(|&(own, _)| own == small)?;
    Some(if small == letter { us } else { us_shifted(us) })
}
