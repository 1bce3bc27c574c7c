//! Lines that a page has wrapped.

use super::*;

#[test]
fn the_rest_of_a_line_is_joined() {
    check(
        1,
        &[
            ("10 A=B+\n   C\n20 END", "10 A=B+C|20 END"),
            ("10 A=1:\n   PRINT A", "10 A=1:PRINT A"),
            ("10 A=1\n:PRINT A", "10 A=1:PRINT A"),
            ("10 A=1:PRI\nNT A\n20 END", "10 A=1:PRINT A|20 END"),
            ("10 IF A ' when set\nLET B=2", "10 IF A LET B=2"),
            ("10 A=B\nCD\n20 END", "10 A=BCD|20 END"),
            ("10 A=B+\n\nC\n\n20 END", "10 A=B+C|20 END"),
            (
                "10 PRINT \"GOOD\nMORNING\":END",
                "10 PRINT \"GOOD MORNING\":END",
            ),
            ("10 PRINT \"GOOD M\nORNING\"", "10 PRINT \"GOOD MORNING\""),
            (
                "10 REM SUMS OF\nSQUARES\n20 END",
                "10 REM SUMS OF SQUARES|20 END",
            ),
        ],
    );
    check(
        1,
        &[(
            "10 FOR I=\n1 TO\n9:NEXT I\n20 END",
            "10 FOR I=1 TO 9:NEXT I|20 END",
        )],
    );
}

#[test]
fn the_rest_may_start_with_a_digit() {
    check(
        1,
        &[
            ("10 IF A THEN\n100\n100 END", "10 IF A THEN 100|100 END"),
            ("10 IF A THEN\n15\n20 END", "10 IF A THEN 15|20 END"),
            ("10 A=B+\n2*C\n20 END", "10 A=B+2*C|20 END"),
            ("10 A=B+\n15:PRINT A\n20 END", "10 A=B+15:PRINT A|20 END"),
            ("10 A=B+\n100:PRINT A", "10 A=B+100:PRINT A"),
            ("10 IF A>\n5 PRINT A\n20 END", "10 IF A>5 PRINT A|20 END"),
            ("10 A=12\n345\n20 END", "10 A=12345|20 END"),
            ("10 A=12\n345:PRINT A\n20 END", "10 A=12345:PRINT A|20 END"),
            (
                "10:B=2:C=3:A=1234\n567:PRINT A\n20:END",
                "10 B=2:C=3:A=1234567:PRINT A|20 END",
            ),
            ("10 PRINT \"AS IN V\n2\"", "10 PRINT \"AS IN V 2\""),
            ("10 A=1\n5,B=2\n20 END", "10 A=15,B=2|20 END"),
            ("10 FOR I=\n12 TO 20\n20 END", "10 FOR I=12 TO 20|20 END"),
            (
                "10 PRINT \"UP TO\n15 ITEMS\"\n20 END",
                "10 PRINT \"UP TO 15 ITEMS\"|20 END",
            ),
            (
                "10 REM WRITTEN IN\n1981 AT HOME\n20 END",
                "10 REM WRITTEN IN 1981 AT HOME|20 END",
            ),
        ],
    );
}

#[test]
fn a_row_that_fits_nowhere_is_refused() {
    for text in [
        "10 A=1\nPRINT A\n20 END",
        "10 A=1\nPRINT A",
        "10 A=1\nB=2\n20 END",
        "10 A=1\n)*(\n20 END",
        "10 B=2:C=3:A=1234\n15\n20 END",
    ] {
        assert_eq!(refusal(text).place.unwrap().row, 2, "{text}");
    }
}

#[test]
fn a_row_that_reads_both_ways_is_named() {
    let text = "5:B=\n2\n10:B=2:C=3:A=1.2\n345:END";
    check(2, &[(text, "5 B=2|10 B=2:C=3:A=1.2|345 END")]);
}

#[test]
fn a_row_that_is_left_out_is_named() {
    check(
        1,
        &[
            ("10 A=B\nPage twelve\n20 END", "10 A=B|20 END"),
            ("10 A=B\n\nSUBROUTINES\n\n500 END", "10 A=B|500 END"),
            ("10 A=B\n\nPRINT A", "10 A=B"),
            ("PRINT A\n10 END", "10 END"),
            ("#B INPUT N\n20 END", "20 END"),
            ("10 END\n\n20 Print the sums, twice+", "10 END"),
            ("Type this: 10 A=1\n20 END", "20 END"),
            ("10 PRINT \"HI\nThat is all", "10 PRINT \"HI"),
        ],
    );
}

/// However narrow the page, each line comes out whole, or the user is told.
#[test]
fn no_width_of_page_is_misread_in_silence() {
    let whole = [
        "10 \"S\" CLEAR:INPUT \"HOW MANY ITEMS?\",N:T=1234567:IF N<1 THEN 100",
        "20 FOR I=1 TO N STEP 10:T=T+365.25*I-1721061:NEXT I:GOSUB 200",
        "100 PRINT \"TOTAL OF 12 MONTHS\";T:GOTO 10",
        "200 U=INT(T/100)*100+25:RETURN",
    ];
    // Whether a page broke a string at a blank cannot be known.
    let unspaced = |listing: &Listing| lines(listing).replace(' ', "");
    let expected = unspaced(&load(whole.join("\n")));
    let mut joined = 0;
    for width in 16..60 {
        let rows = whole.iter().flat_map(|line| line.as_bytes().chunks(width));
        let text = rows.collect::<Vec<_>>().join(&b'\n');
        if let Ok(listing) = read(&text, &Options::default()) {
            assert!(!listing.notes.is_empty());
            let is_in_doubt = listing
                .notes
                .iter()
                .any(|note| note.message.contains("may be the rest"));
            assert!(
                unspaced(&listing) == expected || is_in_doubt,
                "width {width}: {}",
                lines(&listing)
            );
            joined += usize::from(unspaced(&listing) == expected);
        }
    }
    assert!(joined >= 40, "only {joined} widths were joined");
}
