//! From what is typed or clicked to presses of the machine's keys, in order.

use std::time::Duration;

use pc1211_face::Ink;
use pc1211_keypad::Stroke;
use pc1211_lcd::Annunciators;
use pc1211_machine::{Activity, Key, Mode};

use super::Desk;
use super::host_keys::after_dead_circumflex;

/// Keys beyond this many that wait for a program are refused.
pub const MOST_WAITING: usize = 65_536;

/// After a key the machine gets this many slices of work at once, so that a short program has
/// had its keys before an Esc typed in the same frame drops them.
const STEPS_AFTER_A_KEY: usize = 8;

const KEY_DOWN: Duration = Duration::from_millis(100);

#[derive(Clone, Debug, PartialEq)]
pub enum Typed {
    Key(Key),
    Shifted(Key),
    /// Goes in before the cursor, as in any text field.
    Sign(char),
    Backspace,
    Home,
    End,
    Pasted(String),
}

impl Desk {
    /// Takes a key. It waits for a running program, unless it is ON or OFF.
    pub fn take(&mut self, typed: Typed) {
        self.last_key = self.now;
        match typed {
            Typed::Key(Key::On | Key::Off) => {
                self.stop_playing();
                self.notice = None;
                self.type_now(typed);
                self.take_events();
            }
            Typed::Key(Key::Enter) if self.waits_for_ticker() && self.waiting.is_empty() => {
                self.ticker.skip();
            }
            Typed::Sign(sign) if Stroke::for_char(sign).is_none() => {
                match after_dead_circumflex(sign) {
                    Some(plain) => self.waiting.extend(['^', plain].map(Typed::Sign)),
                    None if sign == '[' => self.tell_on_paper(
                        Ink::Note,
                        "[ is not typed. For [E], [PI] and [SQR], press Ctrl+E, Ctrl+P and Ctrl+R",
                    ),
                    None => self.tell(format!("The machine has no key for {sign}")),
                }
            }
            _ if self.waiting.len() < MOST_WAITING => self.waiting.push_back(typed),
            _ => self.tell(format!("At most {MOST_WAITING} keys can wait")),
        }
        _ = (0..STEPS_AFTER_A_KEY).all(|_| self.step(Duration::ZERO));
    }

    pub fn type_now(&mut self, typed: Typed) {
        let before = self.machine.screen();
        let is_shifted = before.lit.contains(Annunciators::SHFT);
        let enters_command = typed == Typed::Key(Key::Enter) && before.cursor.is_some();
        self.ticker.clear();
        match typed {
            Typed::Pasted(text) => return self.paste_now(&text),
            Typed::Key(key) => self.press(key),
            Typed::Shifted(key) => {
                self.set_shift(true);
                self.press(key);
            }
            Typed::Sign(sign) => match Stroke::for_char(sign) {
                Some(stroke) if is_shifted => self.press(stroke.key),
                Some(stroke) => {
                    self.machine.insert(sign);
                    self.show_down(stroke.key);
                }
                None => {}
            },
            Typed::Backspace => self.machine.backspace(),
            Typed::Home => self.run_to_end(Key::Left),
            Typed::End => self.run_to_end(Key::Right),
        }
        if self.machine.screen() != before {
            (self.notice, self.fault) = (None, None);
        }
        if enters_command {
            self.transcript.paper.wind_to_end();
            self.take_events();
            self.note_silent_command();
        }
    }

    fn press(&mut self, key: Key) {
        self.machine.press(key);
        self.show_down(key);
    }

    fn set_shift(&mut self, wanted: bool) {
        if self.machine.screen().lit.contains(Annunciators::SHFT) != wanted {
            self.machine.press(Key::Shift);
        }
    }

    fn run_to_end(&mut self, key: Key) {
        self.set_shift(false);
        // Blanks can make a line twice as long as its steps.
        let longest = 2 * self.machine.basic().model().line_steps;
        (0..=longest).for_each(|_| self.machine.press(key));
    }

    /// A stored line, `LIST` and `MEM` show something that no event tells of.
    fn note_silent_command(&mut self) {
        let text = self.machine.screen().text();
        let lines = self.machine.basic().program().lines();
        let number = text.split_once(':').and_then(|(head, _)| head.parse().ok());
        let listed = lines.iter().rfind(|line| Some(line.number()) == number);
        if self.fault.is_some() || self.machine.activity() != Activity::Idle {
            return;
        }
        if let Some(line) = listed.filter(|_| self.machine.mode() == Mode::Pro) {
            let line = format!("{}:{}", line.number(), pc1211_basic::show(line.tokens()));
            self.transcript.paper.write(Ink::Display, &line);
        } else if text.contains("STEPS") {
            self.transcript.paper.write(Ink::Display, &text);
        }
    }

    fn show_down(&mut self, key: Key) {
        self.down.retain(|&(other, _)| other != key);
        self.down.push((key, self.now));
    }

    /// The keys that were pressed a moment ago.
    pub fn keys_down(&self) -> impl Iterator<Item = Key> {
        let recent = self.down.iter().filter(|(_, at)| self.now - *at < KEY_DOWN);
        recent.map(|&(key, _)| key)
    }
}
