//! The lists after `INPUT`, `PRINT` and `PAUSE`.

use super::parser::{Parsed, Parser};
use super::{Item, Question, Spanned, Statement, TextOperand};
use crate::fault::Cause;
use crate::output::Layout;
use crate::{Prompt, Token, show};

impl Parser<'_> {
    pub fn input(&mut self) -> Parsed<Statement> {
        self.list(Self::question).map(Statement::Input)
    }

    fn question(&mut self) -> Parsed<Question> {
        let (text, stays) = self.prompt()?;
        let prompt = Prompt {
            lead: String::new(),
            text,
            stays,
            wants_text: self.at_text(),
        };
        let mut targets = vec![self.target()?];
        while !self.is_pocket()
            && self.rest().get(1) != Some(&Token::QUOTE)
            && self.eat(Token::COMMA)
        {
            targets.push(self.target()?);
        }
        Ok(Question { prompt, targets })
    }

    /// The question, and whether it stays as typing starts.
    fn prompt(&mut self) -> Parsed<(String, bool)> {
        if self.peek() != Some(Token::QUOTE) {
            return Ok(("?".to_owned(), false));
        }
        let text = show(self.quoted());
        let stays = self.eat(Token::SEMICOLON);
        if !stays {
            self.expect(Token::COMMA, "`,` or `;` after the prompt")?;
        }
        Ok((text, stays))
    }

    pub fn mask(&mut self) -> Parsed<Option<Spanned<TextOperand>>> {
        self.at_text().then(|| self.text()).transpose()
    }

    pub fn print(&mut self, waits: bool) -> Parsed<Statement> {
        let mut items = Vec::new();
        let mut layout = Layout::Alone;
        while !self.at_statement_end() {
            if self.eat(Token::USING) {
                items.push(Item::Using(self.mask()?));
                if !self.at_statement_end() {
                    self.expect(Token::SEMICOLON, "`;` after the mask")?;
                }
                continue;
            }
            items.push(Item::Value(self.operand()?));
            layout = match (self.peek(), layout) {
                (Some(Token::SEMICOLON), Layout::Alone | Layout::Joined) => Layout::Joined,
                (Some(Token::COMMA), Layout::Alone) => Layout::Halves,
                (Some(Token::SEMICOLON | Token::COMMA), _) => {
                    return self.fail(Cause::MixedSeparators);
                }
                _ => break,
            };
            self.position += 1;
            if self.at_statement_end() {
                let lacking = format!("`{}` at the end of PRINT", self.tokens[self.position - 1]);
                return Err(self.lacks(lacking).at(self.since(self.position - 1)));
            }
        }
        Ok(Statement::Print {
            items,
            layout,
            waits,
        })
    }

    /// The teletype's `PRINT`, which ends the line unless a separator comes last.
    pub fn teletype_print(&mut self) -> Parsed<Statement> {
        let mut items = Vec::new();
        let mut ends_line = true;
        while !self.at_statement_end() {
            ends_line = false;
            if self.eat(Token::COMMA) {
                items.push(Item::NextZone);
            } else if !self.eat(Token::SEMICOLON) {
                ends_line = true;
                let item =
                    match self.after(Token::TAB, |parser| parser.bracketed(Self::expression))? {
                        Some(column) => Item::Tab(column),
                        None => Item::Value(self.operand()?),
                    };
                items.push(item);
                // Listings of the time leave out the `;` beside a quoted string.
                let quoted = self.tokens[self.position - 1] == Token::QUOTE;
                let parted = matches!(
                    self.peek(),
                    Some(Token::QUOTE | Token::COMMA | Token::SEMICOLON)
                );
                if !quoted && !parted {
                    break;
                }
            }
        }
        items.extend(ends_line.then_some(Item::NewLine));
        Ok(Statement::Type(items))
    }
}
