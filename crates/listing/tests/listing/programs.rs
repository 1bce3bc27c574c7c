//! Random valid programs, as keys and as people spell them. Nothing here uses the reader or `write`.

use pc1211_basic::{Dialect, Line, Model, Program, syntax_faults};

/// What a careless reader might take for something else, in a string or a remark.
const TEXTS: &[&str] = &[
    "HELLO",
    "THE SUM",
    " ",
    "  ",
    "      ",
    ":",
    "100",
    "20 END",
    "200 A=HEIGHT",
    "30:PRINT A",
    "<BR>",
    "<ENTER>",
    "</P>",
    "<PRE>",
    "<B>",
    "REM",
    "DATA",
    "PI",
    "1E5",
    ">",
    "**",
    "//",
    "(1)",
];
const TELETYPE_TEXTS: &[&str] = &["[CODE]", "[/B]", "[E]", "&LT;", "&AMP;", "IT'S"];

/// Left out are those that spell a key, a keyword or a later word, such as `PI`, `TO` and `OR`.
const VARIABLES: &[&str] = &["A", "B", "C", "H", "J", "K", "L", "U", "W", "X", "Y", "Z"];

#[derive(Clone, Copy, Debug)]
pub enum Blanks {
    None,
    Usual,
    Wide,
    /// From none to many.
    Any,
}

pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    pub fn pick<T: Copy>(&mut self, from: &[T]) -> T {
        from[self.below(from.len())]
    }

    fn text(&mut self, model: &Model) -> String {
        let piece = |dice: &mut Dice| match model.dialect == Dialect::Teletype && dice.below(4) == 0
        {
            true => dice.pick(TELETYPE_TEXTS),
            false => dice.pick(TEXTS),
        };
        (0..1 + self.below(3)).map(|_| piece(self)).collect()
    }

    /// The pieces of a valid line, between which blanks do not count.
    pub fn statements(&mut self, model: &Model) -> Vec<String> {
        loop {
            let mut pieces = Vec::new();
            let is_labelled = model.dialect == Dialect::Pocket && self.below(6) == 0;
            self.expand(
                if is_labelled { "string line" } else { "line" },
                model,
                &mut pieces,
            );
            let line = Line::parse(&format!("1 {}", pieces.join(" ")), model);
            // On the keypad too, `L NEXT` with no blank would start with `LN`.
            let needs_blanks = line != Line::parse(&format!("1 {}", pieces.concat()), model);
            if !needs_blanks
                && line.is_ok_and(|line| syntax_faults(line.tokens(), model).is_empty())
            {
                return pieces;
            }
        }
    }

    /// The grammar is that of both dialects, and [`Dice::statements`] keeps what the model parses.
    fn expand(&mut self, form: &str, model: &Model, pieces: &mut Vec<String>) {
        for name in form.split(' ') {
            let forms = match name {
                "line" => {
                    "statement|statement|statement : line|IF test line|IF test THEN number|remark"
                }
                "statement" => {
                    "variable = sum|LET variable = sum|A ( sum ) = sum|A$ = string|PRINT sum|\
                     PRINT number|PRINT|PRINT string|PRINT string ; variable|PRINT string number|\
                     PAUSE number|INPUT variable|INPUT string ; variable|GOTO number|\
                     GOSUB number|FOR variable = number TO sum|FOR variable = sum TO number STEP sum|\
                     NEXT variable|BEEP number|END|RETURN|USING|DIM B ( number )|PRINT sum ;"
                }
                "test" => "sum < sum|sum = sum|sum > number|sum <> sum|sum >= sum|variable",
                "sum" => "term|term|term|term + sum|term - sum|term * sum|- term",
                "term" => {
                    "number|variable|product|number product|( sum )|SIN term|π|√ term|number ᴇ 5"
                }
                "product" => "variable|variable variable|variable product",
                _ => {
                    pieces.push(match name {
                        "number" => (1 + self.below(99) * self.pick(&[1, 10])).to_string(),
                        "variable" => self.pick(VARIABLES).into(),
                        "string" => format!("\"{}\"", self.text(model)),
                        "remark" => format!("REM {}", self.text(model)).trim_end().into(),
                        word => word.into(),
                    });
                    continue;
                }
            };
            let form = self.pick(&Vec::from_iter(forms.split('|')));
            self.expand(form, model, pieces);
        }
    }

    /// A program, and a text of it.
    pub fn program(&mut self, model: &Model, blanks: Blanks) -> (Program, String) {
        let (mut program, mut text, mut number) = (Program::default(), String::new(), 0);
        let (is_small, is_in_tens) = (self.below(2) == 0, self.below(2) == 0);
        let separators = self.pick(&[&[" "][..], &[":"], &[": "], &[""], &[" ", ":"]]);
        for _ in 0..1 + self.below(6) {
            number += if is_in_tens { 10 } else { 1 + self.below(60) };
            let pieces = self.statements(model);
            program.edit(Line::parse(&format!("{number} {}", pieces.join(" ")), model).unwrap());
            let mut row = format!("{number}{}", self.pick(separators));
            for (index, piece) in pieces.iter().enumerate() {
                let is_word =
                    |piece: &str| piece.bytes().take_while(u8::is_ascii_alphabetic).count() > 1;
                row += &" ".repeat(match blanks {
                    _ if index == 0 => 0,
                    Blanks::None => 0,
                    Blanks::Usual => usize::from(is_word(piece) || is_word(&pieces[index - 1])),
                    Blanks::Wide => 2 + self.below(6),
                    Blanks::Any => self.below(6),
                });
                row += piece;
            }
            text += &(if is_small {
                row.to_ascii_lowercase()
            } else {
                row
            } + "\n");
        }
        (program, text)
    }
}

/// Runs a check on some seeds, or on as many as `PC1211_SEEDS` asks for.
pub fn for_seeds(usual: u64, check: impl Fn(&mut Dice, Model)) {
    let asked = std::env::var("PC1211_SEEDS")
        .ok()
        .and_then(|it| it.parse().ok());
    for seed in 0..asked.unwrap_or(usual) {
        let mut dice = Dice(seed);
        dice.below(2);
        let model = Model::named(dice.pick(&["pc1211", "pc1211", "dartmouth"]));
        check(&mut dice, model.unwrap());
    }
}
