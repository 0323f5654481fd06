//! DIMACS: scanned by its zeros, then held against its header.

mod count_line;
mod counts;
mod names;
mod scanner;

use super::Formula;
use super::diagnostic::Remark;
use super::tidy::line_end;
pub use scanner::locate;

/// Reads the DIMACS that [`locate`] found at `start`.
pub fn read(text: &str, start: usize) -> Result<(Formula, Vec<Remark>), Remark> {
    let mut scan = scanner::scan(text, start, true)?;
    if let Some((notice, is_skipped)) = count_line::find(text, start, &scan) {
        if is_skipped {
            scan = scanner::scan(text, line_end(text, start), false)?;
        }
        scan.notices.insert(0, notice);
    }
    let (mut formula, notices) = counts::settle(text, scan)?;
    names::restore(&mut formula, &text[..start]);
    Ok((formula, notices))
}
