//! Words that are no keywords of the machine: those of later BASICs, and misspelt ones.

/// Words of later BASICs that no model has.
pub const LATER_WORDS: &[&str] = &[
    "AND", "OR", "NOT", "XOR", "MOD", "ELSE", "ENDIF", "WHILE", "WEND", "REPEAT", "UNTIL", "LOOP",
    "MID$", "LEFT$", "RIGHT$", "CHR$", "STR$", "STRING$", "SPACE$", "HEX$", "INKEY$", "TIME$",
    "DATE$", "LEN", "VAL", "ASC", "INSTR", "FIX", "CINT", "FRAC", "ROUND", "SPC", "PEEK", "POKE",
    "CALL", "USR", "CLS", "HOME", "LOCATE", "CURSOR", "GCURSOR", "GPRINT", "LPRINT", "LLIST",
    "WAIT", "RANDOM", "SWAP", "ERASE", "TRON", "TROFF", "SOUND", "COLOR", "PSET", "PLOT", "OPEN",
    "CLOSE", "RESUME",
];
