//! The SHARP PC-1211's keys, their places and shifted signs, and key scripts.
