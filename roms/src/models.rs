//! The machines that share the engine, and how they differ.

/// The grammar a model speaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Sharp's: implied products, labels, `A()` as the only array, a `PRINT` that waits.
    Pocket,
    /// Minimal BASIC (ECMA-55) on a 72-column teletype.
    Teletype,
}

/// How the library functions and `^` are worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Functions {
    /// By Sharp's digit-by-digit routines, errors included: `3^2` is 8.99999999991.
    Sharp,
    /// To the true value, in 12 digits.
    Exact,
}

/// A machine's dialect and limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Model {
    /// Its name on the command line.
    pub name: &'static str,
    /// Its grammar.
    pub dialect: Dialect,
    /// Its library functions and `^`.
    pub functions: Functions,
    /// The size of program memory.
    pub steps: usize,
    /// The highest line number.
    pub last_line: u16,
    /// The most steps in a line, its number and end included.
    pub line_steps: usize,
    /// How deep `FOR` nests.
    pub nested_loops: usize,
    /// How deep `GOSUB` nests.
    pub nested_calls: usize,
    /// How deep brackets nest.
    pub nested_brackets: usize,
    /// How many values may wait for an operator's other side.
    pub pending_values: usize,
    /// How many operators and functions may wait for an operand.
    pub pending_operators: usize,
    /// How many characters a string variable holds.
    pub string_length: usize,
}

/// The SHARP PC-1211, also sold as the TRS-80 PC-1.
pub const PC1211: Model = Model {
    name: "pc1211",
    dialect: Dialect::Pocket,
    functions: Functions::Sharp,
    steps: 1424,
    last_line: 999,
    line_steps: 80,
    nested_loops: 4,
    nested_calls: 4,
    nested_brackets: 15,
    pending_values: 8,
    pending_operators: 16,
    string_length: 7,
};

/// The PC-1211 with less memory.
pub const PC1210: Model = Model {
    name: "pc1210",
    steps: 400,
    ..PC1211
};

/// A later PC-1211 that behaves the same.
pub const PC1212: Model = Model {
    name: "pc1212",
    ..PC1211
};

/// A 1976 teletype system. Its limits are ours, set well above the standard's.
pub const DARTMOUTH: Model = Model {
    name: "dartmouth",
    dialect: Dialect::Teletype,
    functions: Functions::Exact,
    steps: 65_536,
    last_line: 9999,
    line_steps: 255,
    nested_loops: 64,
    nested_calls: 256,
    nested_brackets: 64,
    pending_values: 128,
    pending_operators: 128,
    string_length: 72,
};

/// Every model.
pub const MODELS: &[Model] = &[PC1211, PC1210, PC1212, DARTMOUTH];

impl Model {
    /// The largest program memory that [`Model::with_steps`] gives.
    pub const MOST_STEPS: usize = 1_000_000;

    /// The model with this name.
    pub fn named(name: &str) -> Option<Model> {
        MODELS.iter().copied().find(|model| model.name == name)
    }

    /// The same model with another size of program memory, up to [`Model::MOST_STEPS`].
    pub fn with_steps(self, steps: usize) -> Option<Model> {
        (steps <= Model::MOST_STEPS).then_some(Model { steps, ..self })
    }

    /// The same model with other library functions.
    pub fn with_functions(self, functions: Functions) -> Model {
        Model { functions, ..self }
    }
}

impl Default for Model {
    fn default() -> Model {
        PC1211
    }
}
