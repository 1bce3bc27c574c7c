//! The encodings that files are read in.

use crate::note::{Help, Remedy};

/// A way to store text as bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// UTF-16, low byte first.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
    /// Western Windows, which includes Latin-1.
    Windows1252,
    /// Japanese Windows and DOS. It is read only with the cargo feature `shift-jis`.
    ShiftJis,
    /// American DOS.
    Cp437,
    /// Western European DOS.
    Cp850,
    /// The classic Macintosh.
    MacRoman,
}

impl Encoding {
    /// The usual name of each.
    pub const NAMES: &[&str] = &[
        "utf-8",
        "utf-16le",
        "utf-16be",
        "windows-1252",
        "shift-jis",
        "cp437",
        "cp850",
        "mac-roman",
    ];

    /// The encoding with one of [`Encoding::NAMES`], or with another common name such as `latin1`
    /// or `sjis`. Case and punctuation do not count.
    pub fn named(name: &str) -> Option<Encoding> {
        let name = name.to_ascii_lowercase().replace(['-', '_', ' '], "");
        let prefixes = ["cp", "ibm", "windows", "x"];
        let bare = prefixes.iter().find_map(|prefix| name.strip_prefix(prefix));
        Some(match bare.unwrap_or(&name) {
            "utf8" => Encoding::Utf8,
            "utf16le" | "utf16" => Encoding::Utf16Le,
            "utf16be" => Encoding::Utf16Be,
            "1252" | "latin1" | "iso88591" => Encoding::Windows1252,
            "shiftjis" | "sjis" | "932" | "31j" => Encoding::ShiftJis,
            "437" => Encoding::Cp437,
            "850" => Encoding::Cp850,
            "macroman" | "macintosh" | "mac" | "10000" => Encoding::MacRoman,
            _ => return None,
        })
    }

    /// Its name in [`Encoding::NAMES`].
    pub fn name(self) -> &'static str {
        Encoding::NAMES[self as usize]
    }

    /// What to do if the guess was wrong.
    pub(crate) fn help() -> Help {
        let names = Encoding::NAMES.join(", ");
        let help = format!("save it as UTF-8, or give `--encoding` one of {names}");
        Help::with_flag(help, "save it as UTF-8").remedy(Remedy::Encoding)
    }

    /// The text, with U+FFFD for bytes that stand for no character.
    pub(crate) fn decode(self, bytes: &[u8]) -> String {
        match self {
            Encoding::Utf8 => String::from_utf8_lossy(bytes).into_owned(),
            Encoding::Utf16Le => utf16(bytes, u16::from_le_bytes),
            Encoding::Utf16Be => utf16(bytes, u16::from_be_bytes),
            Encoding::Windows1252 => code_page(bytes, WINDOWS_1252),
            Encoding::ShiftJis => shift_jis(bytes),
            Encoding::Cp437 => code_page(bytes, CP437),
            Encoding::Cp850 => code_page(bytes, CP850),
            Encoding::MacRoman => code_page(bytes, MAC_ROMAN),
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    String::from_utf16_lossy(&Vec::from_iter(units))
}

fn code_page(bytes: &[u8], upper_half: &str) -> String {
    let table: Vec<char> = ('\0'..='\x7f').chain(upper_half.chars()).collect();
    bytes.iter().map(|&byte| table[usize::from(byte)]).collect()
}

#[cfg(feature = "shift-jis")]
fn shift_jis(bytes: &[u8]) -> String {
    let (text, _) = encoding_rs::SHIFT_JIS.decode_without_bom_handling(bytes);
    text.into_owned()
}

/// Gives the same mark for every Japanese character, which is enough to recognise the encoding.
#[cfg(not(feature = "shift-jis"))]
fn shift_jis(bytes: &[u8]) -> String {
    let mut bytes = bytes.iter().peekable();
    let is_second = |byte: &&u8| matches!(byte, 0x40..=0x7e | 0x80..=0xfc);
    std::iter::from_fn(|| {
        Some(match *bytes.next()? {
            ascii @ ..=0x7f => char::from(ascii),
            0xa1..=0xdf => 'ｱ',
            0x81..=0x9f | 0xe0..=0xea if bytes.next_if(is_second).is_some() => '〓',
            _ => char::REPLACEMENT_CHARACTER,
        })
    })
    .collect()
}

// Bytes 0x80 to 0xFF. encoding_rs lacks the DOS pages, and links its Asian tables with any other.
const WINDOWS_1252: &str = "\
    €\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ\
    \u{a0}¡¢£¤¥¦§¨©ª«¬\u{ad}®¯°±²³´µ¶·¸¹º»¼½¾¿\
    ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß\
    àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";
const CP437: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ\
    áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀\
    αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
const CP850: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ\
    áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀\
    ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";
const MAC_ROMAN: &str = "\
    ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü\
    †°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
    ¿¡¬√ƒ≈∆«»…\u{a0}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ\
    ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{f8ff}ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";
