//! The SHARP PC-1211's decimal numbers: arithmetic, functions, display forms and masks.
