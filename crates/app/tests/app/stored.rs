//! What earlier releases stored in a browser, and their links, open whole.

use std::time::Duration;

use pc1211_app::{Command, HostKey, TextStore};

use crate::tabs::{Store, Tab};
use crate::{Bench, paper_room};

/// Each row has a store, a key and its text, in which `\n` and `\\` are escapes.
const BROWSER_V1: &str = include_str!("fixtures/browser-v1.tsv");
const BROWSER_V2: &str = include_str!("fixtures/browser-v2.tsv");
const LINK_V1: &str = "#p=eNozNFAICPL0C1FQ8vMPV7J25DIyUHD1c-ECAEWXBVAA";
const LINK_V2: &str =
    "#p=eNpTVyhINjQyNFTIyczLVjCygnANFEwMDBTSE3NTudQVfDPzUrmAQgVFmXklCiZGXNVcAH78DgYA";

fn stores(fixture: &str) -> [Store; 2] {
    let stores: [Store; 2] = Default::default();
    for row in fixture.lines() {
        let [store, key, text] = *Vec::from_iter(row.splitn(3, '\t')) else {
            panic!("{row}");
        };
        let store = &stores[usize::from(store == "session")];
        let pieces = Vec::from_iter(text.split(r"\\").map(|it| it.replace(r"\n", "\n")));
        store.set(key, &pieces.join(r"\")).unwrap();
    }
    stores
}

#[test]
fn browser_storage_of_version_1_opens_whole() {
    let stores = stores(BROWSER_V1);
    assert_eq!(Tab::open(stores.clone()).enter("B"), "8.");
    let mut tab = Tab::new(&stores[0]);
    assert_eq!(tab.listing(), "10 PRINT \"NOW\";A\n20 END\n");
    assert_eq!(tab.enter("RUN"), "NOW7.");
    tab.enter("CLOAD\"T\"");
    assert_eq!(tab.listing(), "10 PRINT \"KEPT\"\n20 END\n");

    tab.app.command(Command::Open("kept-4045cd16".into()));
    tab.app.command(Command::Key(HostKey::Enter));
    assert_eq!(tab.app.machine().basic().program().lines().len(), 250);
    tab.app.command(Command::Open("kept-1a24c402".into()));
    assert_eq!(tab.enter("RUN"), "KEPT");
}

#[test]
fn browser_storage_of_version_2_opens_whole() {
    let stores = stores(BROWSER_V2);
    let three_days_later = Duration::from_secs(1_797_811_200 + 3 * 24 * 3600);
    stores[0].0.lock().unwrap().now = Some(three_days_later);
    assert_eq!(Tab::open(stores.clone()).enter("B"), "8.");
    let mut tab = Tab::new(&stores[0]);
    assert_eq!(
        tab.listing(),
        "' Now\n10 print \"NOW\";A\n20 PRINT \"IT'S\"\n30 END\n"
    );
    assert_eq!(tab.enter("RUN"), "NOW7.");

    tab.app.command(Command::Key(HostKey::F(2)));
    let list = format!("{:?}", tab.app.view(paper_room(0)).overlay);
    assert!(list.contains("Kept 3 days ago: 10 PRINT"), "{list}");
    tab.app.command(Command::Key(HostKey::Escape));
    tab.app.command(Command::Open("program-kept-1".into()));
    assert_eq!(
        tab.listing(),
        "' The first\n10 PRINT \"KEPT\" ' beside\n20 END\n"
    );

    tab.enter("INPUT#\"D\"");
    assert_eq!(tab.enter("A"), "9.");
    tab.enter("NEW");
    tab.enter("CLOAD\"T\"");
    assert_eq!(tab.listing(), "10 PRINT \"KEPT\"\n20 END\n");
}

#[test]
fn links_of_each_version_open_whole() {
    let mut bench = Bench::new("");
    bench.command(Command::OpenLink(LINK_V1.into()));
    assert_eq!(bench.text(), "10 PRINT \"NOW\";A\n20 END\n");
    bench.command(Command::OpenLink(LINK_V2.into()));
    assert_eq!(bench.text(), "' Mine\n10 print 42\n{\n");
    assert_eq!(
        bench.press(&[HostKey::Ctrl('t')]).scene().program.summary,
        "game: 6 steps, 394 free"
    );
}
