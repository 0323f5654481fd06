//! DIMACS: scanned by its zeros, then held against its header.

mod counts;
mod scanner;

use super::{Formula, InputError};
pub use scanner::locate;

/// Reads the DIMACS that [`locate`] found at `start`.
pub fn read(text: &str, start: usize) -> Result<Formula, InputError> {
    counts::settle(text, scanner::scan(text, start)?)
}
