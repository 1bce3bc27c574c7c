//! The colours of what surrounds the machine.

use crate::paint::Color;

pub(crate) const BACKGROUND_TOP: Color = Color(0x33_383e);
pub(crate) const BACKGROUND_BOTTOM: Color = Color(0x23_272b);
pub(crate) const BAR: Color = Color(0x17_191c);
pub(crate) const DIALOG: Color = Color(0x20_2327);
pub(crate) const RULE: Color = Color(0x43_484f);
pub(crate) const TEXT: Color = Color(0xec_ebe6);
pub(crate) const QUIET_TEXT: Color = Color(0xb0_b4b8);
pub(crate) const ACCENT: Color = Color(0xf5_b35c);
pub(crate) const PANE: Color = Color(0x1b_1e22);
pub(crate) const FAULT: Color = Color(0xff_8577);
