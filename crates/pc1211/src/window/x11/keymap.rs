//! Which symbol a key gives, by the rules of the X Keyboard Extension.

use x11rb::connection::RequestConnection;
use x11rb::protocol::xkb::{self, GetMapRequest, KeySymMap, KeyType, MapPart};
use x11rb::protocol::xproto::{KeyButMask, Keycode};
use xkeysym::Keysym;

/// An event's state has the modifiers in its low byte, and the layout group in these two bits.
const GROUP_SHIFT: u16 = 13;
pub const GROUP_MASK: u16 = 3 << GROUP_SHIFT;

pub struct Keymap {
    first_key: Keycode,
    keys: Vec<KeySymMap>,
    types: Vec<KeyType>,
}

impl Keymap {
    pub fn fetch(connection: &impl RequestConnection) -> Option<Keymap> {
        let request = GetMapRequest {
            device_spec: xkb::ID::USE_CORE_KBD.into(),
            full: MapPart::KEY_TYPES | MapPart::KEY_SYMS,
            ..GetMapRequest::default()
        };
        let cookie = connection.send_trait_request_with_reply(request).ok()?;
        let reply = cookie.reply().ok()?;
        Some(Keymap {
            first_key: reply.first_key_sym,
            keys: reply.map.syms_rtrn?,
            types: reply.map.types_rtrn?,
        })
    }

    pub fn symbol(&self, code: Keycode, state: KeyButMask) -> Option<Keysym> {
        let key = self
            .keys
            .get(usize::from(code.checked_sub(self.first_key)?))?;
        let state = u16::from(state);
        // A key with fewer groups than the keyboard, such as Enter, wraps round.
        let groups = u16::from(key.group_info & 0x0F);
        let group = usize::from(((state & GROUP_MASK) >> GROUP_SHIFT).checked_rem(groups)?);
        // The key's type says which modifiers matter to it, and which level they choose.
        let key_type = self.types.get(usize::from(key.kt_index[group]))?;
        let modifiers = state & u16::from(key_type.mods_mask);
        let level = (key_type.map.iter())
            .find(|entry| entry.active && u16::from(entry.mods_mask) == modifiers)
            .map_or(0, |entry| usize::from(entry.level));
        let symbol = key.syms.get(group * usize::from(key.width) + level)?;
        Some(Keysym::new(*symbol))
    }
}
