//! The BASIC of the SHARP PC-1211: tokens, program memory, compiler and interpreter.
