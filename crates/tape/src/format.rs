//! The facts of the format that writing and reading share.

/// The tone of a 1, and of the idle tape. A 0 is an octave lower.
pub const MARK_HZ: u32 = 4000;
/// The machine times everything in cycles of the 1 tone.
pub const CYCLES_PER_BIT: usize = 8;
/// A frame is a start bit and one nibble.
pub const FRAME_BITS: usize = 5;

/// The first byte of a program or of reserve memory.
pub const PROGRAM_KIND: u8 = 0x80;
/// The first byte of a data file.
pub const DATA_KIND: u8 = 0x8F;
/// The byte that closes every body.
pub const END: u8 = 0xF0;

/// A sum follows this many bytes.
pub const GROUP_BYTES: usize = 8;
/// In a program, the sum restarts and the machine pauses after this many groups.
pub const BLOCK_GROUPS: usize = 10;
/// The idle cycles between the name and the body: 0.3 s.
pub const AFTER_NAME: u32 = 1200;
/// The idle cycles between two blocks of a program: 3.6 s.
pub const BLOCK_PAUSE: u32 = 14_400;
/// The idle cycles between two cells of a data file: 0.23 s.
/// Assumed: it is as Pocket Tools writes it; no recording of a real machine confirms it.
pub const CELL_PAUSE: u32 = 928;

/// The size of reserve memory, which is always saved whole.
pub const RESERVE_BYTES: usize = 48;
/// The longest body that is written or read: 46 times the real machine's memory.
pub const MAX_BODY_BYTES: usize = 65_536;

/// Whether bit `index` of the frame of `nibble` is a 1: a start bit of 0, then the lowest bit first.
pub fn frame_bit(nibble: u8, index: usize) -> bool {
    (nibble << 1) >> index & 1 == 1
}

/// Carries the running `sum` on over `bytes`. Only a high nibble's carry comes round.
pub fn add_to_sum(sum: u8, bytes: &[u8]) -> u8 {
    bytes.iter().fold(sum, |sum, byte| {
        let (sum, carry) = sum.overflowing_add(byte >> 4);
        sum.wrapping_add(u8::from(carry)).wrapping_add(byte & 0xF)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sum_runs_on_from_group_to_group() {
        let first = add_to_sum(0, &[0xE0, 0x10, 0xC1, 0x12, 0x58, 0x55, 0x5C, 0x5C]);
        let second = add_to_sum(first, &[0x5F, 0x11, 0x67, 0x5F, 0x62, 0x5C, 0x54, 0x12]);
        assert_eq!((first, second), (0x58, 0xB4));
    }

    #[test]
    fn only_the_high_nibble_carries() {
        assert_eq!(add_to_sum(0xFF, &[0x10]), 1);
        assert_eq!(add_to_sum(0xFF, &[0x01]), 0);
    }
}
