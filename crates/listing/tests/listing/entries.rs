//! Single unnumbered lines.

use pc1211_basic::Model;
use pc1211_listing::read_entry;

#[test]
fn an_entry_comes_back_as_keys_type_it() {
    for (text, expected, warnings) in [
        ("1E5", "1ᴇ5", 0),
        ("-2.5e-3\r\n", "-2.5ᴇ-3", 1),
        ("2PI", "2π", 1),
        ("sqr 2", "√ 2", 1),
        ("[SQR]2×PI", "√2*PI", 0),
        ("a≤−1", "A<=-1", 0),
        ("", "", 0),
    ] {
        let (entry, notes) = read_entry(text, &Model::default()).unwrap();
        assert_eq!((entry.as_str(), notes.len()), (expected, warnings));
    }
}

#[test]
fn the_teletype_keeps_its_own_spellings() {
    let entry = read_entry("sqr(2e-3)", &Model::named("dartmouth").unwrap());
    assert_eq!(entry, Ok(("SQR(2E-3)".to_owned(), Vec::new())));
}

#[test]
fn what_cannot_be_typed_is_refused() {
    for (text, cause) in [
        ("1'000", "`'`"),
        ("1\n2", "more than one row"),
        (&"1".repeat(81), "80 steps"),
    ] {
        assert!(
            read_entry(text, &Model::default())
                .unwrap_err()
                .message
                .contains(cause)
        );
    }
}
