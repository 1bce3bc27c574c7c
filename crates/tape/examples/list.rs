//! Lists the files on the tape that is named, or on the WAV file that comes on standard input.

use std::{env, fs, io};

use pc1211_tape::{Error, Found, Reader, open};

fn main() -> Result<(), Error> {
    match env::args_os().nth(1) {
        Some(path) => list(open(fs::File::open(path)?)?),
        None => list(Reader::new(io::stdin().lock())?),
    }
    Ok(())
}

fn list(tape: impl Iterator<Item = Result<Found, Error>>) {
    for found in tape {
        match found {
            Ok(found) => {
                let (name, bytes) = (found.file.name.tokens(), found.file.content.body().len());
                println!(
                    "{:.1?} to {:.1?}: {name:02X?}, {bytes} bytes",
                    found.start, found.end
                );
                for damage in &found.damage {
                    println!("  bytes {:?}: {damage}", damage.bytes);
                }
            }
            Err(error) => println!("{error}"),
        }
    }
}
