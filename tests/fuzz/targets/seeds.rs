//! Sound inputs for each target, from which the fuzzer starts.

use pc1211_basic::Start;
use pc1211_listing::Options;
use pc1211_machine::Machine;
use pc1211_roms::models::DARTMOUTH;
use pc1211_tape::{Content, File, Name, sound};

const TELETYPE: &str = "2 DIM M(2,2):DEF FNA(X)=X*RND:READ A,A$:ON A GOTO 3,4\n3 FOR I=1 TO 2:M(I,1)=FNA(I):NEXT I\n4 PRINT TAB(3);A$,M(1,1);:INPUT B,C\n5 DATA 1,HI";

pub fn listings() -> Vec<Vec<u8>> {
    let bundled = pc1211_programs::CATALOGUE
        .iter()
        .filter_map(|entry| entry.listing);
    let others = [
        TELETYPE,
        "Title\n\n```\n1O F0R I=l T0 2E-3:PRINT “A\nB”;PI\n```\nText.\n\n10: NFXT I",
    ];
    bundled.chain(others).map(Vec::from).collect()
}

fn programs() -> impl Iterator<Item = pc1211_listing::Listing> {
    listings()
        .into_iter()
        .filter_map(|text| pc1211_listing::read(&text, &Options::default()).ok())
}

pub fn token_strings() -> Vec<Vec<u8>> {
    let bytes = |read: pc1211_listing::Listing| {
        let lines = read
            .program
            .lines()
            .iter()
            .flat_map(|line| line.tokens().iter().map(|token| token.byte()).chain([0]));
        (read.model == DARTMOUTH)
            .then_some(0)
            .into_iter()
            .chain(lines)
            .collect()
    };
    programs().map(bytes).collect()
}

pub fn images() -> Vec<Vec<u8>> {
    programs()
        .filter_map(|read| read.program.to_image().ok())
        .chain([vec![0xE1, 0xA0, 0xF1, 0x41, 0]])
        .collect()
}

/// Short 8-bit files, without most of the lead.
pub fn tapes() -> Vec<Vec<u8>> {
    const RATE: u32 = 11_025;
    let contents = [
        Content::Program(images().swap_remove(0)[..30].to_vec()),
        Content::Reserve(vec![0xE1, 0xA0]),
        Content::Data(vec![Default::default(); 2]),
    ];
    let wav = |content| {
        let samples = sound(
            &File {
                name: Name::new(&[0x51]),
                content,
            },
            RATE,
        )
        .skip(RATE as usize * 7 / 2);
        let samples: Vec<u8> = samples
            .map(|sample| (128.0 + 100.0 * sample) as u8)
            .collect();
        let [rate, length] = [RATE, samples.len() as u32].map(u32::to_le_bytes);
        [
            &b"RIFF"[..],
            &length,
            b"WAVEfmt \x10\0\0\0\x01\0\x01\0",
            &rate,
            &rate,
            b"\x01\0\x08\0data",
            &length,
            &samples,
        ]
        .concat()
    };
    let encoded: [&[u8]; 7] = [
        include_bytes!("../../../crates/tape/tests/tape/encoded/aac.m4a"),
        include_bytes!("../../../crates/tape/tests/tape/encoded/alac.m4a"),
        include_bytes!("../../../crates/tape/tests/tape/encoded/tape.aac"),
        include_bytes!("../../../crates/tape/tests/tape/encoded/tape.flac"),
        include_bytes!("../../../crates/tape/tests/tape/encoded/tape.mp3"),
        include_bytes!("../../../crates/tape/tests/tape/encoded/tape.ogg"),
        include_bytes!("../../../crates/tape/tests/tape/encoded/tape.aiff"),
    ];
    contents
        .map(wav)
        .into_iter()
        .chain(encoded.map(Vec::from))
        .collect()
}

pub fn scripts() -> Vec<Vec<u8>> {
    let scripts = [
        "{MODE}30 FOR I=1 TO 3:PRINT I,SIN I:NEXT I\nLIST\n{DOWN}{RIGHT}{INS}{DEL}\n{MODE}{SHFT}AMEM\n{MODE}{SHFT}A2\nX\n{ON}CONT\n",
        "{ON}{ON}CSAVE\"A\"\n1CLOAD1\"A\"\n1CLOAD?\"\n1CHAIN\"A\",20\n1DEBUG\n{DOWN}INPUT#\"\";A(9)\n1NEW\n{OFF}{SHOW}2{EXP}3\n^2\n",
    ];
    scripts.map(Vec::from).into()
}

pub fn memories() -> Vec<Vec<u8>> {
    let body = |read: pc1211_listing::Listing| {
        let mut machine = Machine::new(read.model);
        machine.load(read.program).unwrap();
        machine.start(Start::Run(None));
        (0..9).for_each(|_| _ = (machine.hurry(), machine.next_event()));
        machine
            .save()
            .splitn(2, |&byte| byte == b'\n')
            .last()
            .unwrap()
            .to_vec()
    };
    programs().map(body).collect()
}
