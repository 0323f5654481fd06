//! The `Marking` class.

use js_sys::{Array, Function, Reflect, TypeError, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::Sheet;
use crate::exercise::{Document, HandIn, Marking, Repeat, TooMuch, encoding_name, limits};
use crate::wasm::full::js::{from_js, refused, reporter};
use crate::wasm::{Result, arguments, to_js};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A file, or a text that was pasted. */
export interface MarkedDocument {
    name: string;
    content: Uint8Array;
}
"#;

/// A sheet that some link holds.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FoundSheet {
    sheet: Sheet,
    code: String,
    /// Whether it stands for one exercise of the lesson.
    is_single: bool,
    /// Whether it is one of the teacher's own, or its link was found with no answers in it.
    is_known: bool,
}

/// One link that was handed in.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MarkedHandIn {
    name: String,
    /// The document and the line where it was found.
    place: String,
    /// When the mail that it came in says it was sent, in the form of RFC 3339.
    sent: Option<String>,
    /// An index into `sheets`, unless that part of the link is lost.
    sheet: Option<usize>,
    /// By question, as are the results. A link that cannot be read has none.
    #[tsify(type = "(string | undefined)[]")]
    answers: Vec<Option<String>>,
    #[tsify(type = "Encoding")]
    encoding: &'static str,
    #[tsify(type = "MarkResult[]")]
    results: Vec<&'static str>,
    total: usize,
    /// Whether it answers the sheet that was set, and is no mere copy of an earlier one.
    is_in_table: bool,
    /// Whether an earlier one has the same name and other answers.
    is_second: bool,
    /// The index of the first hand-in under this name to this sheet. It is its own, unless it repeats one.
    first: usize,
    /// Whether it is the one that counts for this student. That is the first, until `chooseHandIn` picks another.
    is_counted: bool,
    /// What the teacher should know about it. It is empty for most.
    remark: String,
}

/// How the class did on one question. One hand-in counts for each student.
#[derive(Serialize, Tsify)]
pub struct Tally {
    right: usize,
    students: usize,
    /// The commonest wrong answer, and how many gave it.
    commonest: Option<(String, usize)>,
}

/// The marks of a class.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ClassMarks {
    sheets: Vec<FoundSheet>,
    /// The index of the sheet that the class was set.
    set: Option<usize>,
    hand_ins: Vec<MarkedHandIn>,
    /// By question of that sheet.
    tallies: Vec<Tally>,
    /// The documents and links that hold no hand-in: each one's place, and why.
    notices: Vec<(String, String)>,
}

/// The size is checked first, so that oversized documents are never copied.
fn documents_from_js(documents: &JsValue) -> Result<Vec<(String, Vec<u8>)>> {
    let parts = |document: JsValue| {
        let name = Reflect::get(&document, &"name".into()).ok()?.as_string()?;
        Some((name, Reflect::get(&document, &"content".into()).ok()?.dyn_into::<Uint8Array>().ok()?))
    };
    let documents = documents.dyn_ref::<Array>().and_then(|all| all.iter().map(parts).collect::<Option<Vec<_>>>());
    let documents =
        documents.ok_or_else(|| TypeError::new("Each document has a name, and a Uint8Array as its content."))?;
    if documents.iter().map(|(_, bytes)| u64::from(bytes.length())).sum::<u64>() > limits::TEXT_BYTES as u64 {
        return Err(refused(TooMuch::Text));
    }
    Ok(documents.into_iter().map(|(name, bytes)| (name, bytes.to_vec())).collect())
}

/// All the hand-ins in some documents, marked.
#[wasm_bindgen(js_name = Marking)]
pub struct JsMarking(Marking);

#[wasm_bindgen(js_class = Marking)]
impl JsMarking {
    /// Finds and marks the links. `own` are the teacher's sheets. Past a limit it throws before it marks any.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "MarkedDocument[]")] documents: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Sheet[]")] own: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "(share: number) => void")] progress: Option<Function>,
    ) -> Result<JsMarking> {
        let documents = documents_from_js(documents)?;
        let documents: Vec<Document> = documents.iter().map(|(name, bytes)| Document { name, bytes }).collect();
        let own: Option<Vec<Sheet>> = from_js(own, "The teacher's own sheets are an array of sheets.")?;
        let own = own.iter().flatten().map(Sheet::checked).collect::<Result<Vec<_>>>()?;
        Marking::of(&documents, &own, &reporter(progress)).map(Self).map_err(refused)
    }

    /// Says which of the sheets that were found the class was set.
    #[wasm_bindgen(js_name = chooseSheet)]
    pub fn choose_sheet(&mut self, index: f64) -> Result<()> {
        self.0.set = Some(arguments::index(index, self.0.sheets.len(), "There is no such sheet.")? as usize);
        Ok(())
    }

    /// Makes the hand-in with this index count, and no other under its name.
    #[wasm_bindgen(js_name = chooseHandIn)]
    pub fn choose_hand_in(&mut self, index: f64) -> Result<()> {
        self.0.choose(arguments::index(index, self.0.hand_ins.len(), "There is no such hand-in.")? as usize);
        Ok(())
    }

    /// The marks, and all that was set aside.
    pub fn marks(&self) -> Ts<ClassMarks> {
        let marking = &self.0;
        let sheets = marking.sheets.iter().map(|found| FoundSheet {
            sheet: Sheet::of(&found.sheet),
            code: found.sheet.code(),
            is_single: found.is_single,
            is_known: found.is_known,
        });
        let tallies = marking.tallies().into_iter().map(|one| Tally {
            right: one.right,
            students: one.students,
            commonest: one.commonest,
        });
        to_js(&ClassMarks {
            sheets: sheets.collect(),
            set: marking.set,
            hand_ins: marking.hand_ins.iter().map(|hand_in| self.hand_in(hand_in)).collect(),
            tallies: tallies.collect(),
            notices: marking.notices.clone(),
        })
    }

    /// CSV with a row for each hand-in and a column for each question.
    #[wasm_bindgen(js_name = csvTable)]
    pub fn csv_table(&self) -> String {
        self.0.csv_table()
    }

    /// The first line that `nabla-sat mark` prints.
    #[wasm_bindgen(js_name = csvHeading)]
    pub fn csv_heading(&self) -> String {
        self.0.csv_heading()
    }

    /// The lines that it prints for the hand-in with this index.
    #[wasm_bindgen(js_name = csvRows)]
    pub fn csv_rows(&self, index: f64) -> Result<String> {
        let index = arguments::index(index, self.0.hand_ins.len(), "There is no such hand-in.")?;
        Ok(self.0.csv_rows(&self.0.hand_ins[index as usize]))
    }

    fn hand_in(&self, hand_in: &HandIn) -> MarkedHandIn {
        MarkedHandIn {
            name: hand_in.name.clone(),
            place: hand_in.place.clone(),
            sent: hand_in.sent.clone(),
            sheet: hand_in.sheet,
            answers: hand_in.answers.clone(),
            encoding: encoding_name(hand_in.encoding),
            results: hand_in.marks.iter().map(|mark| mark.outcome.result()).collect(),
            total: hand_in.total(),
            is_in_table: self.0.is_in_table(hand_in),
            is_second: hand_in.repeat == Some(Repeat::Second),
            first: hand_in.first,
            is_counted: hand_in.is_counted,
            remark: self.0.remark(hand_in),
        }
    }
}
