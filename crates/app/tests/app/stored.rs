//! What earlier releases stored in a browser, and their links, open whole.

use pc1211_app::{Command, HostKey, TextStore};

use crate::Bench;
use crate::tabs::{Store, Tab};

/// Each row has a store, a key and its text.
const BROWSER_V1: &str = include_str!("fixtures/browser-v1.tsv");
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
        store.set(key, &text.replace("\\n", "\n")).unwrap();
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
