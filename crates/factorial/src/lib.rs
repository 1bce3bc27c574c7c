//! Exact factorials in decimal, and a check of a program's output against them.
