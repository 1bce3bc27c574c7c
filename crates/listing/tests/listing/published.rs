//! Other people's listings, which the project does not hold.

use std::fs;
use std::path::Path;

use super::*;

fn shared(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/listings");
    fs::read(folder.join(name)).unwrap()
}

#[test]
#[ignore = "needs ../shared"]
fn the_paper_gives_its_one_listing() {
    let listing = load(shared("multifa-paper.txt"));
    assert_eq!(listing.notes, []);
    // The scan has lost two places of the mask.
    assert_eq!(
        lines(&listing).replace(".#####", ".#######"),
        lines(&load(shared("multifa.bas")))
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_scanned_article_gives_both_of_its_own() {
    let article = shared("koetke-article.txt");
    assert!(refusal(&article).message.contains("2 listings"));
    let pick = |number, repair| {
        read(
            &article,
            &options(|options| (options.listing, options.repair) = (Some(number), repair)),
        )
    };

    let short = pick(1, false).unwrap();
    assert_eq!(
        (&short.program, short.model.name),
        (&load(shared("koetke-short.bas")).program, "pc1211")
    );
    assert_eq!(short.notes, []);

    assert!(
        pick(2, false)
            .unwrap_err()
            .help
            .unwrap()
            .contains("--repair")
    );
    let long = pick(2, true).unwrap();
    assert_eq!(
        (&long.program, long.model.name),
        (&load(shared("koetke.bas")).program, "dartmouth")
    );
    assert_eq!(messages(&long, NoteKind::Repair).len(), 7);
    assert_eq!(messages(&long, NoteKind::Warning), [""; 0]);
}
