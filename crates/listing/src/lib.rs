//! Reads SHARP PC-1211 listings as people save, print and scan them.
