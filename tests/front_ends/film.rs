//! `keys --gif`.

use std::fs;

use tempfile::tempdir;

use crate::pc1211;

#[test]
fn a_key_script_is_filmed_with_its_blocks_sliding() {
    let home = tempdir().unwrap();
    let frames = |flags: &[&str]| {
        let script = [
            "keys",
            "RUN{ENTER}13{ENTER}",
            "--load",
            "bigfact",
            "--gif",
            "film.gif",
        ];
        let filmed = pc1211(home.path())
            .args(script)
            .args(flags)
            .output()
            .unwrap();
        assert!(filmed.status.success());
        let file = fs::File::open(home.path().join("film.gif")).unwrap();
        let frames = gif::Decoder::new(file).unwrap().into_iter();
        frames.collect::<Result<Vec<_>, _>>().unwrap().len()
    };
    // The first picture, each of the seven keys down and up.
    assert_eq!(frames(&[]), 15);
    // A frame for each character of two blocks.
    assert!(frames(&["--scroll"]) > 15 + 18);
}
