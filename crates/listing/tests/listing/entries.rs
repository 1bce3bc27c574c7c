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
        ("[SQR]2×PI", "√2*π", 1),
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

#[test]
fn a_comma_in_a_number_is_pointed_out() {
    let notes = |text, model| read_entry(text, &Model::named(model).unwrap()).unwrap().1;
    for (text, start) in [
        ("3,14", "`3,14` is read as two numbers"),
        ("2*1,234.5+1", "`1,234.5` is read as two numbers"),
        ("A=1.234,5", "`1.234,5` is read as two numbers"),
        ("1,000,000", "`1,000,000` is read as several numbers"),
    ] {
        assert!(
            notes(text, "pc1211")[0].message.starts_with(start),
            "{text}"
        );
    }
    assert_eq!(notes("2,5*4", "dartmouth").len(), 1);
    for text in ["A=1,B=2", "10 PRINT 1,2", "A$=\"3,14\"", "1, 2"] {
        assert_eq!(notes(text, "pc1211"), []);
    }
    for text in ["3,14", "B(1,2)"] {
        assert_eq!(notes(text, "dartmouth"), []);
    }
}
