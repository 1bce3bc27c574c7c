//! Programs bundled with pc1211, and their catalogue.
