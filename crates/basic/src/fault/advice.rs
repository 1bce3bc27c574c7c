//! What to try after each fault.

use std::sync::LazyLock;

use pc1211_decimal::{MaskError, MathError};
use pc1211_roms::cards;
use pc1211_roms::tokens::KEYWORDS;

use super::{Cause, Lack, Refused};
use crate::{Decimal, Dialect, LATER_WORDS, Token};

impl Cause {
    /// The only wording in this crate that names command-line flags.
    pub(super) fn advice_with_flags(&self) -> Option<&'static str> {
        use Cause::*;
        Some(match self {
            Unexplained(statement) => return statement.cause().advice_with_flags(),
            Lacks(lack) if lack.other_model_helps => match lack.dialect {
                Dialect::Pocket if lack.what == "DIM" => {
                    "the one array, A(), needs none; or use `--model dartmouth`"
                }
                Dialect::Pocket => "`--model dartmouth` has it",
                Dialect::Teletype => "`--model pc1211` has it",
            },
            NoCell(subscript, _) if *subscript >= Decimal::ONE => {
                "cells past A(26) share program memory, 8 steps each; `--memory` adds steps"
            }
            ProgramTooLarge(..) => "`--memory` adds steps",
            _ => return None,
        })
    }

    pub(super) fn advice(&self) -> Option<&'static str> {
        use Cause::*;
        Some(match self {
            Unexplained(statement) => return statement.cause().advice(),
            Expected(_) | Unexpected(_) => {
                "compare the line with its source; `:` separates statements"
            }
            Command(_) => "take it out of the program and type it at the keyboard",
            MissingLet | JumpToComparison => "write it as `IF condition LET variable=value`",
            StatementAfterThen => "leave THEN out: `IF condition statement`",
            MissingTimes => "write `2*(A+B)` and `2*SIN X`; only variables and π multiply unaided",
            DigitAfterLetter => {
                "variables are single letters; an exponent takes the Exp key, in a file `[E]`"
            }
            MixedSeparators => "join the items with `;`, or use two PRINT statements",
            Lacks(lack) if lack.other_model_helps => match lack.dialect {
                Dialect::Pocket if lack.what == "DIM" => {
                    "the one array, A(), needs none; or use the dartmouth model"
                }
                Dialect::Pocket => "the dartmouth model has it",
                Dialect::Teletype => "the pocket models have it",
            },
            Lacks(lack) | WordAsProduct(lack) => substitute(lack),
            Misspelt(_, keyword) => return did_you_mean(*keyword),
            LongName(_) => "give the variable a single letter",
            InexactPower(_) => {
                "multiply instead, as in `X*X`; or store the power in a variable first, which rounds it"
            }
            Refused(what) => what.advice(),
            OnlyAfterRun(_) => "start the program at one of its labels",
            Display(_) => "type the value that the program expects before its DEF key",
            TooComplex(..) => "work out a part in a variable first",
            Math(MathError::DivisionByZero) | Replaced(MathError::DivisionByZero, _) => {
                "test the divisor with IF first"
            }
            Math(MathError::Overflow) | Replaced(..) => {
                "numbers stay below 1E100; try working with logarithms"
            }
            Math(_) => "test the operand with IF first, and check the angle mode",
            NotNumber | NotText => {
                "strings take `$`; on the pocket computer A and A$ are one cell, of one type at a time"
            }
            LoopBound(_) => "count with an assignment and IF instead",
            ZeroStep => "loop over whole numbers and scale them: `FOR I=0 TO 10:X=I/10`",
            NotNumeral(_) => "READ a word into a string variable such as A$",
            Answer(.., Dialect::Pocket) => "answer with a number, with no commas in it",
            Answer(..) => {
                "answer again, with one item for each variable and commas only between them"
            }
            EmptyAnswer => "answer again; an empty string is written `\"\"`",
            StringTooLong(..) => "split it among several variables",
            TabBelowOne(_) => "columns count from 1",
            OutOfData => "add DATA, or RESTORE to read it again",
            NoChoice(..) => "the value must round to a place in the list, from 1",
            NoLine(_) | NoLabel(_) => "correct the target, or also load the program that holds it",
            NoFunction(_) | Arguments(_) => "define it as in `DEF FNA(X)=X*X`",
            LoopsTooDeep(_) => LEAVING_A_LOOP,
            CallsTooDeep(_) => {
                "a subroutine left by GOTO stays open, and so does one that calls itself"
            }
            NextWithoutFor | ForWithoutNext => "FOR and NEXT must name the same variable",
            ReturnWithoutGosub => "put END or GOTO before the subroutine",
            NoCell(subscript, _) if *subscript < Decimal::ONE => {
                "subscripts start at 1, and A(1) to A(26) are A to Z"
            }
            NoCell(..) => {
                "cells past A(26) share program memory, 8 steps each; a shorter program leaves more"
            }
            Subscript(..) | Dimensions(_) => {
                "give the array its bounds with DIM; without one they are 10"
            }
            ArraysTooLarge(_) => "use smaller bounds",
            ProgramTooLarge(..) => "shorten the program, or give the machine more memory",
            Mask(MaskError::TooNarrow) => "add `#` before the point; one of them is for the sign",
            Mask(_) => "a mask is `#` signs with an optional `.` and a closing `^`",
            _ => return None,
        })
    }
}

impl Refused {
    fn advice(self) -> &'static str {
        match self {
            Refused::StatementAfter(_) => "take it out, or give it a line of its own",
            Refused::PiAfterBracket => "write `*` before π",
            Refused::NarrowMask => "add `#` before the point; one of them is for the sign",
            Refused::WideMask => {
                "only 11 `#` count before the point; end the mask with `^` for more"
            }
            Refused::FifthLoop => LEAVING_A_LOOP,
        }
    }
}

const LEAVING_A_LOOP: &str = "a loop left by a jump stays open; to leave one, set its variable to the limit and go to its NEXT";

/// What to write in place of something that the model lacks.
fn substitute(lack: &Lack) -> &'static str {
    let is_pocket = lack.dialect == Dialect::Pocket;
    match lack.what.as_str() {
        "AND" => "a comparison gives 1 or 0, so multiply them: `IF (A>0)*(A<9)`",
        "OR" => "a comparison gives 1 or 0, so add them: `IF (A<0)+(A>9)`",
        "XOR" => "a comparison gives 1 or 0, so compare them: `IF (A>0)<>(B>0)`",
        "NOT" => "turn the comparison round, or compare it with 0: `IF (A=B)=0`",
        "MOD" => "the remainder of A/B is `A-B*INT(A/B)`",
        "ELSE" | "ENDIF" => "end the IF's line with GOTO, and put the other case on the next line",
        "WHILE" | "WEND" | "REPEAT" | "UNTIL" | "LOOP" => "loop with IF and GOTO",
        "LEN" | "VAL" | "ASC" | "INSTR" => STRINGS,
        what if what.ends_with('$') => STRINGS,
        "DIM" if is_pocket => "the one array, A(), needs none",
        "SQR" if is_pocket => "the root is the √ key, in a file `[SQR]`",
        "RND" | "RANDOM" | "RANDOMIZE" if is_pocket => {
            "work out a series from a seed: `R=997R+π:R=R-INT R`"
        }
        "READ" | "DATA" | "RESTORE" if is_pocket => "assign the values to cells of A()",
        "ON" if is_pocket => "GOTO takes an expression: `GOTO 100+10N`",
        what if what.ends_with("at the end of PRINT") => "leave it out; each PRINT is one display",
        what if what.contains("array") && is_pocket => "A() and A$() are the only arrays",
        what if what.contains("array") => "use the string variables A$ to Z$",
        // Such a word's card is titled with what to write on the pocket computer.
        what if is_pocket && LATER_WORDS.contains(&what) => cards::find(what)
            .first()
            .map_or(REWRITE, |card| card.summary),
        _ => REWRITE,
    }
}

const REWRITE: &str = "rewrite the line without it; the language reference lists what there is";
const STRINGS: &str = "strings can only be assigned, compared and shown";

/// The texts are static because [`Fault::help`](super::Fault::help) returns `&'static str`.
fn did_you_mean(keyword: Token) -> Option<&'static str> {
    static QUESTIONS: LazyLock<Vec<(Token, String)>> = LazyLock::new(|| {
        let keywords = KEYWORDS.iter();
        keywords
            .map(|each| (each.token, format!("did you mean `{}`?", each.name)))
            .collect()
    });
    let question = QUESTIONS.iter().find(|question| question.0 == keyword)?;
    Some(&question.1)
}
