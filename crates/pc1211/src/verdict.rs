//! Hands a program's output to the native check.

use pc1211_basic::Decimal;
use pc1211_factorial::Printed;
use pc1211_machine::Event;

/// The largest N whose output is judged.
pub const LARGEST_N: u64 = 100_000;

/// The line of output in an event, with the exact numbers behind it.
pub fn printed(event: &Event) -> Option<Printed> {
    let (Event::Print(output) | Event::Pause(output) | Event::Typed(output)) = event else {
        return None;
    };
    Some(Printed {
        text: output.to_string(),
        values: output.numbers().map(Decimal::parts).collect(),
    })
}
