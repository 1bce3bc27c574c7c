//! The keys' places and signs.

use pc1211_keypad::{Block, Key, Stroke};

fn legends(block: Block, row: u8) -> String {
    let mut slots = ["_"; 10];
    for key in Key::ALL {
        let place = key.place();
        if (place.block, place.row) == (block, row) {
            let column = usize::from(place.column);
            slots[column..][..place.width.into()].fill(key.legend());
        }
    }
    slots.join(" ").trim_end_matches([' ', '_']).to_owned()
}

#[test]
fn keys_sit_as_on_the_machine() {
    let rows = [0, 1, 2, 3].map(|row| [Block::Letters, Block::Numbers].map(|b| legends(b, row)));
    let expected = [
        ["OFF ON _ _ ↓ ↑ √ ( ) SHFT", "7 8 9 / CL"],
        ["Q W E R T Y U I O P", "4 5 6 * MODE"],
        ["A S D F G H J K L =", "1 2 3 - ◀"],
        ["Z X C V B N M SPC ENTER ENTER", "0 . Exp + ▶"],
    ];
    assert_eq!(rows, expected);
}

#[test]
fn the_signs_are_the_machines() {
    let plain: String = Key::ALL.into_iter().filter_map(Key::sign).collect();
    let shifted: String = Key::ALL.into_iter().filter_map(Key::shifted_sign).collect();
    assert_eq!(plain, "√()QWERTYUIOPASDFGHJKL=ZXCVBNM 789/456*123-0.ᴇ+");
    assert_eq!(shifted, "π^<>!\"#$%¥?:,;");
}

#[test]
fn every_sign_leads_back_to_its_key() {
    for key in Key::ALL {
        for (shift, sign) in [(false, key.sign()), (true, key.shifted_sign())] {
            let Some(sign) = sign else { continue };
            let stroke = Some(Stroke { shift, key });
            assert_eq!(Stroke::for_char(sign), stroke);
            assert_eq!(Stroke::for_char(sign.to_ascii_lowercase()), stroke);
        }
    }
    assert_eq!(['@', '\n', '↑', 'é'].map(Stroke::for_char), [None; 4]);
}

#[test]
fn eighteen_keys_are_reservable() {
    assert_eq!(Key::ALL.iter().filter(|k| k.is_reservable()).count(), 18);
}
