//! What the signs and function keywords compute.

use pc1211_decimal::{MathError, sharp};

use crate::{Angle, Decimal, Dialect, Functions, Token};

/// The largest number that can be stored, which ECMA-55 calls machine infinity.
pub(crate) fn infinity(negative: bool) -> Decimal {
    let digits = if negative {
        -9_999_999_999
    } else {
        9_999_999_999
    };
    Decimal::new(digits, 90).expect("it is below 1E100")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power(Functions),
}

impl Operator {
    #[inline(always)]
    pub fn apply(self, left: Decimal, right: Decimal) -> Result<Decimal, MathError> {
        match self {
            Operator::Add => left.try_add(right),
            Operator::Subtract => left.try_sub(right),
            Operator::Multiply => left.try_mul(right),
            Operator::Divide => left.try_div(right),
            Operator::Power(Functions::Sharp) => sharp::power(left, right),
            Operator::Power(_) => left.pow(right),
        }
    }

    /// What the teletype goes on with where the result is too large, or the divisor is zero.
    pub fn infinite_result(self, left: Decimal, right: Decimal) -> Decimal {
        infinity(match self {
            Operator::Add => left < -right,
            Operator::Subtract => left < right,
            Operator::Multiply | Operator::Divide => {
                (left < Decimal::ZERO) != (right < Decimal::ZERO)
            }
            Operator::Power(_) => {
                left < Decimal::ZERO && right.to_integer().is_some_and(|whole| whole % 2 != 0)
            }
        })
    }
}

/// A comparison, as the set of orderings that satisfy it: one bit each for less, equal, greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Relation(u8);

impl Relation {
    pub const EQUAL: Relation = Relation(0b010);
    pub const GREATER: Relation = Relation(0b100);

    pub fn of(token: Token) -> Option<Relation> {
        Some(Relation(match token {
            Token::LESS => 0b001,
            Token::EQUALS => 0b010,
            Token::AT_MOST => 0b011,
            Token::GREATER => 0b100,
            Token::UNEQUAL => 0b101,
            Token::AT_LEAST => 0b110,
            _ => return None,
        }))
    }

    pub fn opposite(self) -> Relation {
        Relation(self.0 ^ 0b111)
    }

    #[inline(always)]
    pub fn holds(self, left: Decimal, right: Decimal) -> bool {
        self.0 >> (left.cmp(&right) as i8 + 1) & 1 == 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Negate,
    /// To the ten stored digits. It has no keyword: the parser adds it where the machine rounds.
    Round,
    Floor,
    Abs,
    Sign,
    Root,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Exp,
    Ln,
    Log10,
    ToDegrees,
    ToDms,
}

impl Function {
    pub fn of(token: Token, dialect: Dialect) -> Option<Function> {
        Some(match (token, dialect) {
            (Token::INT, _) => Function::Floor,
            (Token::ABS, _) => Function::Abs,
            (Token::SGN, _) => Function::Sign,
            (Token::ROOT, _) | (Token::SQR, Dialect::Teletype) => Function::Root,
            (Token::SIN, _) => Function::Sin,
            (Token::COS, _) => Function::Cos,
            (Token::TAN, _) => Function::Tan,
            (Token::ATN, _) => Function::Atan,
            (Token::EXP, _) => Function::Exp,
            (Token::LN, Dialect::Pocket) | (Token::LOG, Dialect::Teletype) => Function::Ln,
            (Token::LOG, Dialect::Pocket) => Function::Log10,
            (Token::ASN, Dialect::Pocket) => Function::Asin,
            (Token::ACS, Dialect::Pocket) => Function::Acos,
            (Token::DEG, Dialect::Pocket) => Function::ToDegrees,
            (Token::DMS, Dialect::Pocket) => Function::ToDms,
            _ => return None,
        })
    }

    #[inline(always)]
    pub fn apply(
        self,
        x: Decimal,
        angle: Angle,
        functions: Functions,
    ) -> Result<Decimal, MathError> {
        match (self, functions) {
            (Function::Negate, _) => Ok(-x),
            (Function::Round, _) => x.round(),
            (Function::Floor, _) => Ok(x.floor()),
            (Function::Abs, _) => Ok(x.abs()),
            (Function::Sign, _) => Ok(x.signum()),
            (Function::Root, _) => x.sqrt(),

            (Function::Sin, Functions::Sharp) => sharp::sin(x, angle),
            (Function::Cos, Functions::Sharp) => sharp::cos(x, angle),
            (Function::Tan, Functions::Sharp) => sharp::tan(x, angle),
            (Function::Asin, Functions::Sharp) => sharp::asn(x, angle),
            (Function::Acos, Functions::Sharp) => sharp::acs(x, angle),
            (Function::Atan, Functions::Sharp) => sharp::atn(x, angle),
            (Function::Exp, Functions::Sharp) => sharp::exp(x),
            (Function::Ln, Functions::Sharp) => sharp::ln(x),
            (Function::Log10, Functions::Sharp) => sharp::log(x),
            (Function::ToDegrees, Functions::Sharp) => sharp::deg(x),
            (Function::ToDms, Functions::Sharp) => sharp::dms(x),

            (Function::Sin, _) => x.sin(angle),
            (Function::Cos, _) => x.cos(angle),
            (Function::Tan, _) => x.tan(angle),
            (Function::Asin, _) => x.asin(angle),
            (Function::Acos, _) => x.acos(angle),
            (Function::Atan, _) => x.atan(angle),
            (Function::Exp, _) => x.exp(),
            (Function::Ln, _) => x.ln(),
            (Function::Log10, _) => x.log10(),
            (Function::ToDegrees, _) => x.dms_to_degrees(),
            (Function::ToDms, _) => x.to_dms(),
        }
    }
}
