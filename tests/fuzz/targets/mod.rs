//! What must hold for any bytes. The fuzzer and the seeded short test both use these.

mod seeds;

use std::io::Cursor;
use std::time::Duration;

use pc1211_basic::{Interpreter, Line, Model, Program, Start, Stop, Token, check};
use pc1211_keypad::{Key, Step, parse_script};
use pc1211_listing::Options;
use pc1211_machine::{Machine, Pace, Reserve, TapeRequest, salvage};
use pc1211_roms::models::{DARTMOUTH, MODELS, PC1211};
use pc1211_tape::{Content, File, Name, append_wav, open};

#[derive(Clone, Copy)]
pub struct Target {
    pub name: &'static str,
    pub check: fn(&[u8]),
    pub seeds: fn() -> Vec<Vec<u8>>,
}

pub const TARGETS: [Target; 7] = [
    Target {
        name: "listing",
        check: listing,
        seeds: seeds::listings,
    },
    Target {
        name: "program",
        check: program,
        seeds: seeds::token_strings,
    },
    Target {
        name: "image",
        check: image,
        seeds: seeds::images,
    },
    Target {
        name: "tape",
        check: tape,
        seeds: seeds::tapes,
    },
    Target {
        name: "script",
        check: script,
        seeds: seeds::scripts,
    },
    Target {
        name: "keys",
        check: keys,
        seeds: || vec![(0..=255).collect()],
    },
    Target {
        name: "memory",
        check: memory,
        seeds: seeds::memories,
    },
];

/// A listing that is read can be pointed into, and written so that it reads back the same.
fn listing(data: &[u8]) {
    let mut options = Options::default();
    (options.repair, options.listing) = (
        data.len() % 2 == 1,
        data.len().is_multiple_of(5).then_some(1),
    );
    let shows = |place: &pc1211_listing::Place| {
        assert!(
            place.text.get(place.span.clone()).is_some() && !place.text.contains(char::is_control)
        )
    };
    let text = String::from_utf8_lossy(data);
    _ = pc1211_listing::read_entry(&text, &PC1211);
    if pc1211_listing::is_listing(&text) {
        _ = pc1211_listing::read_corrections(&text, &options);
    }
    assert_rows_survive(&text, [PC1211, DARTMOUTH][data.len() % 3 / 2]);
    let read = match pc1211_listing::read(data, &options) {
        Ok(read) => read,
        Err(error) => return error.place.iter().for_each(shows),
    };
    read.notes
        .iter()
        .flat_map(|note| &note.place)
        .for_each(shows);
    for fault in check(&read.program, &read.model) {
        shows(&read.place(fault.line_index().unwrap(), fault.span()));
    }
    assert_text_survives(&read.program, &read.model);
    let plain = pc1211_listing::read_rows(&read.to_plain_text(), &read.model);
    assert_eq!((&plain.program, plain.left_out), (&read.program, vec![]));
    for old in [&read, &pc1211_listing::read_rows(&text, &read.model)] {
        if let Ok(new) = pc1211_listing::renumber(old, 3, 7) {
            let program = pc1211_listing::read_rows(&new.text, &read.model).program;
            assert_eq!(program, new.program, "{}", new.text);
        }
    }
    let shorter = read.program.lines().iter().skip(1).cloned().collect();
    _ = pc1211_listing::rewrite(&text, &shorter, &read.model);
}

/// Any text takes another program: here its own, with the first line moved to the end.
fn assert_rows_survive(text: &str, model: Model) {
    let old = pc1211_listing::read_rows(text, &model).program;
    assert_eq!(pc1211_listing::rewrite_rows(text, &old, &model), text);
    let (first, rest) = old.lines().split_at(old.lines().len().min(1));
    let program = rest.iter().chain(first).cloned().collect();
    let new = pc1211_listing::rewrite_rows(text, &program, &model);
    assert_eq!(
        pc1211_listing::read_rows(&new, &model).program,
        program,
        "{new}"
    );
}

fn assert_text_survives(program: &Program, model: &Model) {
    let text = pc1211_listing::write(program, model);
    assert_eq!(
        &pc1211_listing::read(text.as_bytes(), &Options::default())
            .unwrap()
            .program,
        program,
        "{text}"
    );
}

/// Any tokens run to the same stops whether they are run at once or stepped through.
fn program(data: &[u8]) {
    let model = if data.first() == Some(&0) {
        DARTMOUTH
    } else {
        PC1211
    };
    let tokens = |bytes: &[u8]| {
        bytes
            .iter()
            .filter_map(|&byte| Token::from_byte(byte))
            .collect()
    };
    let lines = (1..)
        .zip(data.split(|&byte| byte == 0))
        .filter_map(|(number, bytes)| Line::new(number, tokens(bytes), &model).ok());
    let mut basic = Interpreter::new(model);
    if basic.load(lines.take(40).collect()).is_err() {
        return;
    }
    check(basic.program(), &model);
    basic.start(Start::Run(None)).unwrap();
    let (run, stepped) = (
        stops(basic.clone(), Interpreter::run),
        stops(basic.clone(), Interpreter::step),
    );
    assert!(
        run.iter()
            .zip(&stepped)
            .all(|(run, stepped)| run == stepped),
        "{run:?} {stepped:?}"
    );
    for line in basic.program().clone().lines().iter().take(3) {
        basic.calculate(line.tokens());
    }
}

fn stops(mut basic: Interpreter, go: fn(&mut Interpreter, u64) -> Stop) -> Vec<Stop> {
    let mut stops = Vec::new();
    for _ in 0..40 {
        match go(&mut basic, 5) {
            Stop::OutOfTime | Stop::Stepped(_) => continue,
            stop => stops.push(stop),
        }
        match &stops[stops.len() - 1] {
            Stop::Input(_) => _ = basic.answer(["3", "", "A+1,2", "("][stops.len() % 4]),
            Stop::Print(output) | Stop::Typed(output) => {
                assert!(output.paper().iter().all(|line| line.chars().count() <= 16))
            }
            Stop::End => break,
            _ => {}
        }
    }
    stops
}

fn image(data: &[u8]) {
    if let Ok(reserve) = Reserve::from_image(data) {
        assert_eq!(Reserve::from_image(&reserve.to_image()), Ok(reserve));
    }
    if let Ok(program) = Program::from_image(data) {
        assert_eq!(program.to_image().unwrap(), data);
        check(&program, &PC1211);
        // Text cannot hold a line with no tokens, a stored blank, or a keyword inside a string.
        let has_text = |line: &Line| {
            !line.tokens().is_empty()
                && Line::parse(&line.to_text(PC1211.dialect), &PC1211).as_ref() == Ok(line)
        };
        if (1..=PC1211.steps).contains(&program.steps()) && program.lines().iter().all(has_text) {
            assert_text_survives(&program, &PC1211);
        }
    }
}

fn tape(data: &[u8]) {
    for found in open(Cursor::new(data.to_vec()))
        .into_iter()
        .flatten()
        .flatten()
    {
        assert_eq!(
            salvage::damage_report(&found).is_some(),
            !found.damage.is_empty()
        );
        salvage::program(&found).to_image().unwrap();
        salvage::reserve(&found);
    }
    if data.len() < 100 {
        _ = append_wav(
            data,
            Cursor::new(Vec::new()),
            &File {
                name: Name::default(),
                content: Content::Program(Vec::new()),
            },
        );
    }
}

fn script(data: &[u8]) {
    match parse_script(&String::from_utf8_lossy(data)) {
        Ok(steps) => press(
            MODELS[data.len() % MODELS.len()],
            steps.into_iter().filter_map(|step| match step {
                Step::Press(key) => Some(key),
                _ => None,
            }),
        ),
        Err(error) => assert!(!error.to_string().contains('\u{1b}')),
    }
}

fn keys(data: &[u8]) {
    press(
        MODELS[data.len() % MODELS.len()],
        data.iter()
            .map(|&byte| Key::ALL[usize::from(byte) % Key::ALL.len()]),
    );
}

/// Whatever is pressed, memory can be saved and opened again.
fn press(model: Model, keys: impl Iterator<Item = Key>) {
    let mut machine = Machine::new(model);
    let lines = [
        "10 \"A\" AREAD X:INPUT A,B$:PRINT A;B$:STOP",
        "20 \"S\" PAUSE X:BEEP 1:PRINT#\"\":GOTO 20",
    ];
    machine
        .load(
            lines
                .iter()
                .map(|line| Line::parse(line, &model).unwrap())
                .collect(),
        )
        .unwrap();
    machine.set_printer(true);
    machine.set_pace(Pace::REAL);
    let mut tape = None;
    for key in keys.take(1000) {
        machine.press(key);
        for _ in 0..4 {
            machine.advance(Duration::from_millis(400));
            machine.screen();
            while machine.next_event().is_some() {}
        }
        if let Some(TapeRequest::Save(file)) = machine.tape_request() {
            tape = Some(file.clone());
        }
        if key != Key::Enter {
            machine.finish_tape(Ok(tape.clone()));
        }
    }
    assert_memory_survives(&machine);
}

fn assert_memory_survives(machine: &Machine) {
    assert_eq!(
        Machine::restore(&machine.save()).unwrap().save(),
        machine.save()
    );
}

/// The bytes are given a right checksum, so that what lies behind it is reached.
fn memory(data: &[u8]) {
    _ = Machine::restore(data);
    let header = format!("pc1211 memory 1 {:08x}\n", crc32fast::hash(data));
    if let Ok(mut machine) = Machine::restore(&[header.as_bytes(), data].concat()) {
        assert_memory_survives(&machine);
        for line in ["M(1,1)+M(1)", "A$", "RUN"] {
            machine.type_text(line);
            machine.press(Key::Enter);
            machine.hurry();
            machine.press(Key::On);
        }
    }
}
