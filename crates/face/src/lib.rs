//! The pocket computer's case, keys and paper strip, drawn to pixels.
