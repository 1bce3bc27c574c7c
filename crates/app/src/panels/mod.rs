//! What stands beside or in front of the machine: the side panel and the dialogs.

pub mod browser;
pub mod dialog;
mod help;
pub mod kept;
pub mod models;
pub mod pickers;
pub mod program;
pub mod side_panel;
pub mod variables;
