//! Lists the files on the tape that comes on standard input.

use pc1211_tape::{Error, Reader};

fn main() -> Result<(), Error> {
    for found in Reader::new(std::io::stdin().lock())? {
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
    Ok(())
}
