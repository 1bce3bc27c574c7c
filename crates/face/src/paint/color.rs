//! Colours, and mixing them.

/// A colour as `0x00RRGGBB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Color(pub u32);

pub(crate) const BLACK: Color = Color(0);
pub(crate) const WHITE: Color = Color(0xff_ffff);

impl Color {
    /// The colour `amount` of the way, from 0 to 1, to `other`.
    #[inline]
    pub fn mix(self, other: Color, amount: f32) -> Color {
        let theirs = ((amount * 256.0 + 0.5) as u32).min(256);
        // Red and blue lie far enough apart to be scaled in one product.
        let blend = |channels: u32| {
            let sum = (self.0 & channels) * (256 - theirs) + (other.0 & channels) * theirs;
            (sum >> 8) & channels
        };
        Color(blend(0xff_00ff) | blend(0x00_ff00))
    }

    /// Towards white for a positive `light`, towards black for a negative one.
    #[inline]
    pub fn lit(self, light: f32) -> Color {
        self.mix(if light > 0.0 { WHITE } else { BLACK }, light.abs())
    }
}
