//! Marks as CSV that a spreadsheet opens rightly, whatever the students call themselves.

use super::{HandIn, Marking, Outcome};

/// Without it, Excel takes UTF-8 for the machine's own code page.
const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// An apostrophe keeps a spreadsheet from running a text as a formula.
fn cell(text: &str) -> String {
    let looks_like_formula = text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    let guard = if looks_like_formula { "'" } else { "" };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn line<Text: AsRef<str>>(cells: &[Text]) -> String {
    cells.iter().map(|text| cell(text.as_ref())).collect::<Vec<_>>().join(",") + "\n"
}

impl Marking {
    fn label_of(&self, hand_in: &HandIn) -> String {
        hand_in.sheet.map(|index| self.sheets[index].label()).unwrap_or_default()
    }

    /// The line above the [`Marking::csv_rows`]. It starts with a byte-order mark if they are not all ASCII.
    pub fn csv_heading(&self) -> String {
        let is_ascii = self.hand_ins.iter().all(|hand_in| hand_in.name.is_ascii() && self.label_of(hand_in).is_ascii());
        format!("{}name,sheet,question,result,link\n", if is_ascii { "" } else { BYTE_ORDER_MARK })
    }

    /// A row for each question. A link that cannot be read has one row, and no question unless it is to a single exercise.
    pub fn csv_rows(&self, hand_in: &HandIn) -> String {
        let sheet = self.label_of(hand_in);
        let row = |question: &str, outcome: Outcome| {
            line(&[&hand_in.name, &sheet, question, outcome.result(), &hand_in.link])
        };
        if hand_in.fault.is_some() {
            return row(if hand_in.sheet.is_some() { "1" } else { "" }, Outcome::Unreadable);
        }
        hand_in.marks.iter().enumerate().map(|(index, mark)| row(&(index + 1).to_string(), mark.outcome)).collect()
    }

    /// A row for each hand-in and a column for each question, with a row for each notice below.
    pub fn csv_table(&self) -> String {
        let questions = self.hand_ins.iter().map(|hand_in| hand_in.marks.len()).max().unwrap_or(0);
        let row = |start: [&str; 3], mut results: Vec<String>, end: [&str; 3]| {
            results.resize(questions, String::new());
            line(&start.into_iter().chain(results.iter().map(String::as_str)).chain(end).collect::<Vec<_>>())
        };
        let numbers = (1..=questions).map(|number| format!("question {number}")).collect();
        let mut table =
            BYTE_ORDER_MARK.to_string() + &row(["name", "sheet", "total"], numbers, ["remark", "found in", "link"]);
        for hand_in in &self.hand_ins {
            let total = if hand_in.fault.is_some() { String::new() } else { hand_in.total().to_string() };
            let results = hand_in.marks.iter().map(|mark| mark.outcome.result().into()).collect();
            let start = [&hand_in.name, &self.label_of(hand_in), &total];
            table += &row(start.map(String::as_str), results, [&self.remark(hand_in), &hand_in.place, &hand_in.link]);
        }
        table.extend(self.notices.iter().map(|(place, notice)| row([""; 3], Vec::new(), [notice, place, ""])));
        table
    }
}
