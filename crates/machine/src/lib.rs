//! A SHARP PC-1211 pocket computer: keys in, display out.
