//! Marking a class: finding links in what they travel in, and accounting for every one.

use base64::Engine;
use nabla_sat::exercise::{
    BadSheet, Document, Exercise, Kind, Marking, Outcome, Question, Repeat, Sheet, TooMuch, limits,
};
use nabla_sat::input::Encoding::Direct;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use proptest::collection::vec;
use proptest::prelude::*;

const HOST: &str = "https://example.edu/~logic/nabla/";
const SINGLE: &str = "https://example.edu/#v=1&example=paper&view=learn&page=prove%2F4&hand.moves=1-2.3-5.4-7.run";

fn sheet(title: &str) -> Sheet {
    let own = |kind| Question::on_formula(kind, "rain\nrain -> wet", Direct);
    Sheet::new(title, vec![own(Kind::Rows), own(Kind::Edge), Question::on_seed(Kind::Fool, 1)]).unwrap()
}

fn link(sheet: &Sheet, name: &str, answers: &[&str]) -> String {
    HOST.to_string() + &sheet.hand_in(name, &answers.iter().map(|answer| answer.to_string()).collect::<Vec<_>>())
}

fn ada() -> String {
    link(&sheet("Week 1"), "Ada", &["FT.FF", "2.1"])
}

fn marked(text: impl AsRef<[u8]>) -> Marking {
    Marking::of(&[Document { name: "mail", bytes: text.as_ref() }], &[], &|_| {}).unwrap()
}

fn wrapped(text: &str, width: usize, line_end: &str) -> String {
    text.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()).collect::<Vec<_>>().join(line_end)
}

fn outcomes(marking: &Marking) -> Vec<Vec<Outcome>> {
    marking.hand_ins.iter().map(|hand_in| hand_in.marks.iter().map(|mark| mark.outcome).collect()).collect()
}

#[test]
fn a_sheet_comes_back_from_its_spelling() {
    let mut sheet =
        Sheet::new("A & B = 100% +é", vec![Question::on_formula(Kind::Yes, "a & (b + c) %41/\n", Direct)]).unwrap();
    (sheet.practice, sheet.variants) = (true, true);
    assert_eq!(Sheet::read(&sheet.spell()), Ok(sheet));
    assert_eq!(Sheet::new("", vec![Question::on_seed(Kind::Rows, 1); 21]), Err(BadSheet::OutOfBounds));
}

#[test]
fn a_link_is_found_once_in_whatever_it_travels_in() {
    for (link, expected) in
        [(ada(), vec![Outcome::Right, Outcome::Wrong, Outcome::Blank]), (SINGLE.into(), vec![Outcome::Right])]
    {
        let html = link.replace('&', "&amp;");
        let scanned = utf8_percent_encode(&link, NON_ALPHANUMERIC);
        let base64 = wrapped(&base64::engine::general_purpose::STANDARD.encode(format!("Hi,\n{link}\n")), 76, "\r\n");
        let texts = [
            format!("Here it is: {link}. Thanks"),
            format!("(see {link}), or **not**"),
            format!("{link}\n12345,Bo,nothing\n"),
            format!("id;text\r\n7;\"{link}\";x\r\n"),
            format!("7,{link},x"),
            format!("<p><a href=\"{html}\" rel=\"x\"><span>{html}</span></a></p>"),
            format!("[{link}]({link})"),
            format!("{link}<{link}>"),
            format!("&lt;{html}&gt;"),
            format!("{{\"body\":\"{}\\n\"}}", link.replace('&', "\\u0026").replace('/', "\\/")),
            format!("https://scanner.example/?url={scanned}&data=05"),
            wrapped(&link.replace('=', "=3D"), 75, "=\r\n") + "=20\r\n",
            link.replace('=', "=3D") + "=0A=\nThanks",
            format!("Content-Transfer-Encoding: base64\r\n\r\n{base64}\r\n"),
            format!("Content-Type: multipart/alternative\n\n--b\n{link}\n--b\n<a href=\"{html}\">mine</a>\n--b--\n"),
            format!("> {}\n> Thanks\n", wrapped(&link, 60, "\n> ")),
        ];
        for text in texts {
            assert_eq!(outcomes(&marked(&text)), std::slice::from_ref(&expected), "{text}");
        }
        let utf16: Vec<u8> = format!("\u{FEFF}é\t{link}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(marked(utf16).hand_ins[0].link, link);
    }
}

#[test]
fn a_hand_in_is_whole_at_any_width_of_line() {
    let text = format!("My link is {}", ada());
    for width in 40..120 {
        let marking = marked(wrapped(&text, width, "\r\n") + "\r\nAda");
        assert_eq!(outcomes(&marking), [[Outcome::Right, Outcome::Wrong, Outcome::Blank]], "{width}");
    }
}

proptest! {
    #[test]
    fn any_answer_gets_a_mark(answers in vec("(run|Yes|No|[TF]{1,3}|[0-9]{1,11}|[-.é ]){0,8}", 6)) {
        let mut set = Sheet::new("Any", Kind::ALL.iter().map(|&kind| Question::on_seed(kind, 4)).collect()).unwrap();
        set.variants = true;
        prop_assert_eq!(marked(set.hand_in("Ada", &answers)).hand_ins[0].marks.len(), 6);
    }
}

#[test]
fn two_students_may_send_the_same_link_to_a_single_exercise() {
    for between in ["\n", " ", "\",\"", ">\n<", "</p><p>"] {
        let marking = marked([SINGLE, SINGLE].join(between));
        assert_eq!(marking.tallies()[0].right, 2, "{between}");
    }
}

#[test]
fn a_hand_in_that_is_cut_anywhere_is_listed_and_never_marked() {
    let whole = ada();
    for length in HOST.len() + "#v=1&view".len()..whole.len() {
        let marking = marked(&whole[..length]);
        assert_eq!(marking.hand_ins[0].fault, Some(BadSheet::Damaged), "{}", &whole[..length]);
    }
    assert_eq!(marked(&whole[..whole.len() - 9]).hand_ins[0].name, "Ada");
}

#[test]
fn repeats_and_strays_are_listed_as_such() {
    let set = sheet("Week 1");
    let mut altered = set.clone();
    altered.practice = true;
    let links = [
        link(&altered, "Cy", &["FT.FF"]),
        ada(),
        link(&set, "Bo", &["FT", "2.1"]),
        link(&set, " ADA", &["FT.FF", "1.2"]),
        ada(),
        link(&sheet("Week 0"), "Di", &[]),
        SINGLE.into(),
        format!("{HOST}#v=1&view=learn&page=sheet&sheet={}", set.spell()),
        format!("{HOST}#v=1&example=parity"),
    ];
    let marking = marked(links.join("\n"));
    let remarks: Vec<String> = marking.hand_ins.iter().map(|hand_in| marking.remark(hand_in)).collect();
    let expected =
        ["an altered sheet", "", "", "A second hand-in", "The same hand-in", "another sheet", "a single exercise"];
    assert_eq!(remarks.len(), expected.len());
    for (remark, part) in remarks.iter().zip(expected) {
        assert!(remark.contains(part) && remark.is_empty() == part.is_empty(), "{remark}");
    }
    assert_eq!(marking.hand_ins[3].repeat, Some(Repeat::Second));
    assert_eq!(marking.notices.iter().map(|(place, _)| place).collect::<Vec<_>>(), ["mail, line 8", "mail, line 9"]);
    let tallies: Vec<_> = marking.tallies().into_iter().map(|one| (one.right, one.students, one.commonest)).collect();
    assert_eq!(tallies, [(1, 2, Some(("FT".into(), 1))), (0, 2, Some(("d₂ ∇ d₁".into(), 2))), (0, 2, None)]);
}

#[test]
fn the_teachers_own_sheet_outweighs_a_commoner_alteration() {
    let mut altered = sheet("Week 1");
    altered.questions.pop();
    let text = [link(&altered, "Bo", &[]), link(&altered, "Cy", &[]), ada()].join("\n");
    let marking = Marking::of(&[Document { name: "", bytes: text.as_bytes() }], &[sheet("Week 1")], &|_| {}).unwrap();
    assert_eq!(marking.sheets[marking.set.unwrap()].sheet, sheet("Week 1"));
}

#[test]
fn an_answer_that_is_copied_from_another_variant_is_marked_on_ones_own() {
    let mut set = Sheet::new("Rings", vec![Question::on_seed(Kind::Yes, 3)]).unwrap();
    set.variants = true;
    let answer = Exercise::set(&set.questions[0]).unwrap().variant("Ada", 0).key().answer;
    let marking = marked([link(&set, "Ada", &[&answer]), link(&set, "Bo", &[&answer])].join("\n"));
    assert_eq!(marking.hand_ins.iter().map(|hand_in| hand_in.total()).collect::<Vec<_>>(), [1, 0]);
}

#[test]
fn a_document_without_links_is_named() {
    let documents = [Document { name: "a.txt", bytes: b"See #3." }, Document { name: "b.zip", bytes: b"PK\x03\x04" }];
    let notices = Marking::of(&documents, &[], &|_| {}).unwrap().notices;
    assert!(notices[0].0 == "a.txt" && notices[0].1.starts_with("No hand-in link"));
    assert!(notices[1].0 == "b.zip" && notices[1].1.contains("zip archive"));
    let notices = marked(format!("{SINGLE}\nContent-Transfer-Encoding: base64\n\nJVBERi0x\n")).notices;
    assert!(notices[0].0 == "mail, line 4, an attachment" && notices[0].1.contains("PDF"));
}

#[test]
fn names_stay_text_in_csv() {
    for (name, cell) in
        [("=1+1", "'=1+1"), ("@a, \"b\"", "\"'@a, \"\"b\"\"\""), ("<b>", "<b>"), ("Zoë; Ng", "\"Zoë; Ng\"")]
    {
        let marking = marked(link(&sheet("Week 1"), name, &["FT.FF"]));
        assert!(marking.csv_rows(&marking.hand_ins[0]).starts_with(&format!("{cell},Week 1 (")));
        assert!(marking.csv_table().lines().nth(1).unwrap().starts_with(&format!("{cell},")));
        assert_eq!(marking.csv_heading().starts_with('\u{FEFF}'), !name.is_ascii());
    }
}

#[test]
fn too_many_links_are_refused_before_any_is_marked() {
    let text = format!("{SINGLE}\n").repeat(limits::LINKS + 1);
    let refusal = Marking::of(&[Document { name: "", bytes: text.as_bytes() }], &[], &|_| panic!("marking began"));
    assert_eq!(refusal.err(), Some(TooMuch::Links));
}

#[test]
fn a_written_formula_is_read_in_the_encoding_that_its_link_names() {
    let link =
        |encoding| format!("#view=learn&page=fool/1{encoding}&written=19u71g3-a+xor+b+xor+c%0Anot+%28a+xor+b+xor+c%29");
    let marking = marked([link(""), link("&written.encoding=direct")].join("\n"));
    assert_eq!(outcomes(&marking), [[Outcome::Right], [Outcome::Wrong]]);
}

#[test]
fn the_hand_in_that_is_chosen_counts_and_no_other_under_its_name() {
    let set = sheet("Week 1");
    let links = [link(&set, "Ada", &["FT"]), link(&set, "Bo", &["FT"]), ada(), link(&set, "ada", &["FT"])];
    let mut marking = marked(links.join("\n"));
    let counted = |marking: &Marking| marking.hand_ins.iter().map(|hand_in| hand_in.is_counted).collect::<Vec<_>>();
    assert_eq!((counted(&marking), marking.tallies()[0].right), (vec![true, true, false, false], 0));
    marking.choose(2);
    assert_eq!((counted(&marking), marking.tallies()[0].right), (vec![false, true, true, false], 1));
    assert!(marking.remark(&marking.hand_ins[0]).contains("counts instead"));
    marking.choose(3);
    assert_eq!(counted(&marking), [true, true, false, false]);
}
