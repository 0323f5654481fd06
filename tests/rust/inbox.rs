//! Hand-ins as they arrive: under any wrappers each is found once, and what cannot be read is listed.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use nabla_sat::exercise::{Document, Kind, Marking, Question, Sheet};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const PROOF: &str = "https://example.edu/#v=1&example=paper&view=learn&page=prove%2F4&hand.moves=1-2.3-5.4-7.run";
const WRITTEN: &str =
    "https://example.edu/#v=1&view=learn&page=fool%2F1&written=19u71g3-a+xor+b+xor+c%0Anot+%28a+xor+b+xor+c%29";

fn link(name: &str, answer: &str) -> String {
    let sheet = Sheet::new("Week ~ 1?", vec![Question::on_seed(Kind::Rows, 1)]).unwrap();
    format!("https://example.edu/nabla/{}", sheet.hand_in(name, &[answer.into()]))
}

fn marked(bytes: impl AsRef<[u8]>) -> Marking {
    Marking::of(&[Document { name: "inbox", bytes: bytes.as_ref() }], &[], &|_| {}).unwrap()
}

/// Each hand-in's name, with a question mark if it cannot be read.
fn names(marking: &Marking) -> Vec<String> {
    marking.hand_ins.iter().map(|one| format!("{}{}", one.name, if one.fault.is_some() { "?" } else { "" })).collect()
}

fn broken(text: &str, width: usize, line_end: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    characters.chunks(width).map(String::from_iter).collect::<Vec<_>>().join(line_end)
}

fn escaped(text: &str, kept: &str, escape: impl Fn(u8) -> String) -> String {
    let is_kept = |byte: u8| byte.is_ascii_alphanumeric() || kept.as_bytes().contains(&byte);
    text.bytes().map(|byte| if is_kept(byte) { char::from(byte).into() } else { escape(byte) }).collect()
}

fn percent(text: &str) -> String {
    escaped(text, "-_.", |byte| format!("%{byte:02X}"))
}

fn quoted_printable(text: &str) -> String {
    let mut lines = vec![String::new()];
    for byte in text.bytes() {
        if lines.last().unwrap().len() > 72 {
            lines.push(String::new());
        }
        *lines.last_mut().unwrap() += &match byte {
            b' '..=b'~' if byte != b'=' => char::from(byte).to_string(),
            _ => format!("={byte:02X}"),
        };
    }
    lines.join("=\r\n")
}

fn mail(sender: &str, headers: &str, body: &str) -> String {
    format!("From: {sender} <{sender}@example.edu>\nSubject: Week 1\nMIME-Version: 1.0\n{headers}\n{body}\n")
}

fn with_attachments(body: &str, attachments: &[(&str, &[u8])]) -> String {
    let mut parts = format!("--part\n\n{body}\n");
    for (name, bytes) in attachments {
        parts += &format!(
            "--part\nContent-Type: application/octet-stream; name={name}\nContent-Transfer-Encoding: base64\n\n{}\n",
            broken(&STANDARD.encode(bytes), 76, "\n")
        );
    }
    mail("ada", "Content-Type: multipart/mixed; boundary=part\n", &(parts + "--part--"))
}

fn mbox(mails: &[String]) -> String {
    mails.iter().map(|mail| format!("From x Mon Oct  5 10:00:00 2026\n{mail}\n")).collect()
}

type Wrapper = (&'static str, fn(&str) -> String);

/// What scanners do to a link. The result is a link again.
const SCANNERS: [Wrapper; 7] = [
    ("query", |link| format!("https://scan.example/?url={}&data=05%7C02&reserved=0", percent(link))),
    ("lower case", |link| {
        format!("https://scan.example/?a={}&c=E,1", escaped(link, "", |byte| format!("%{byte:02x}")))
    }),
    ("path", |link| format!("https://scan.example/1a2b/{}", percent(link))),
    ("hyphens", |link| {
        let value = escaped(link, "./", |byte| format!("-{byte:02X}")).replace('/', "_");
        format!("https://scan.example/v2/url?u={value}&d=DwMF&e=")
    }),
    ("stars", |link| format!("https://scan.example/v3/__{}__;Iw!!AbC$", link.replace(['#', '%'], "*"))),
    ("base64", |link| format!("https://scan.example/?u=a1{}&p=1", URL_SAFE_NO_PAD.encode(link))),
    ("escaped base64", |link| format!("https://scan.example/?u={}", percent(&STANDARD.encode(link)))),
];

/// How a link stands in what a student writes.
const SETTINGS: [Wrapper; 12] = [
    ("bare", |link| link.into()),
    ("sentence", |link| format!("Here is my work: “{link}”. Thanks")),
    ("brackets", |link| format!("<{link}>")),
    ("anchor", |link| format!("<a href=\"{0}\">{0}</a>", link.replace('&', "&amp;"))),
    ("numbered entities", |link| escaped(link, "", |byte| format!("&#{byte};"))),
    ("places to break", |link| broken(link, 17, "<wbr />")),
    ("spans", |link| broken(link, 23, "</span><span style=\"color: #333\">")),
    ("invisible", |link| broken(link, 9, "\u{200b}")),
    ("Markdown", |link| escaped(link, ":/", |byte| format!("\\{}", char::from(byte)))),
    ("narrow", |link| broken(link, 11, "\n")),
    ("quoted", |link| format!("> > {}\n> Ada", broken(link, 61, " \r\n> > "))),
    ("line breaks", |link| broken(link, 50, "<br>\n&gt; ")),
];

/// What a whole text travels in.
const CARRIERS: [Wrapper; 7] = [
    ("JSON", |text| {
        let unit = |unit: u16| match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
            _ => format!("\\u{unit:04x}"),
        };
        format!("{{\"body\": \"{}\"}}", text.encode_utf16().map(unit).collect::<String>())
    }),
    ("HTML", |text| format!("<pre>{}</pre>", text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"))),
    ("CSV", |text| format!("id,text\r\n7,\"{}\"\r\n", text.replace('"', "\"\""))),
    ("no header", quoted_printable),
    ("quoted-printable", |text| mail("ada", "Content-Transfer-Encoding: quoted-printable\n", &quoted_printable(text))),
    ("base64", |text| mail("ada", "Content-Transfer-Encoding:\n BASE64\n", &broken(&STANDARD.encode(text), 76, "\n"))),
    ("attached", |text| with_attachments("See the file.", &[("work.txt", text.as_bytes())])),
];

fn wrap(text: &str, wrappers: &[Wrapper]) -> String {
    wrappers.iter().fold(text.into(), |text, (_, wrapper)| wrapper(&text))
}

/// Up to two scanners, a setting and up to two carriers, innermost first.
fn wrappers() -> impl Strategy<Value = Vec<Wrapper>> {
    (vec(select(&SCANNERS), 0..3), select(&SETTINGS), vec(select(&CARRIERS), 0..3))
        .prop_map(|(scanners, setting, carriers)| [scanners, vec![setting], carriers].concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_hand_in_is_found_once_under_any_wrappers(name in "[A-Zé林][a-z~?]{1,12}", wrappers in wrappers()) {
        let text = wrap(&link(&name, "TFT.TFF"), &wrappers);
        let marking = marked(&text);
        prop_assert_eq!(names(&marking), [name], "{}", text);
        prop_assert_eq!(marking.hand_ins[0].answers[0].as_deref(), Some("TFT.TFF"));
    }

    #[test]
    fn a_hand_in_that_lost_its_end_is_listed_under_any_wrappers(lost in 4..60_usize, wrappers in wrappers()) {
        let whole = link("Ada", "TFT");
        let text = wrap(&whole[..whole.len() - lost], &wrappers);
        let names = names(&marked(&text));
        prop_assert!(!names.is_empty() && names.iter().all(|name| name == "Ada?"), "{:?} in {}", names, text);
    }

    #[test]
    fn one_students_wrappers_hide_no_other_student(ways in vec((select(&SCANNERS), select(&SETTINGS)), 2..6)) {
        let students: Vec<String> = (0..ways.len()).map(|number| format!("Student {number}")).collect();
        let entries = students.iter().zip(ways).map(|(name, (scanner, setting))| wrap(&link(name, "TFT"), &[scanner, setting]));
        let text = entries.collect::<Vec<_>>().join("\n\n");
        let mut found = names(&marked(&text));
        found.dedup();
        prop_assert_eq!(found, students, "{}", text);
    }

    #[test]
    fn any_bytes_put_into_a_mail_leave_something_listed(edits in vec((any::<prop::sample::Index>(), "(?s).{0,3}|\n\n|--part\n|[=%&#<\\\\]"), 1..6)) {
        let mut text = with_attachments(&link("Ada", "TFT"), &[("old.eml", mail("bo", "", PROOF).as_bytes())]).into_bytes();
        for (place, inserted) in edits {
            let place = place.index(text.len());
            text.splice(place..=place, inserted.bytes());
        }
        let marking = marked(text);
        prop_assert!(marking.hand_ins.len() + marking.notices.len() > 0);
    }
}

#[test]
fn a_link_to_an_exercise_is_marked_behind_each_scanner_and_in_each_carrier() {
    for wrapper in SCANNERS.iter().chain(&CARRIERS) {
        for single in [PROOF, WRITTEN] {
            let marking = marked(wrapper.1(single));
            let totals: Vec<_> = marking.hand_ins.iter().map(|hand_in| hand_in.total()).collect();
            assert_eq!(totals, [1], "{}: {}", wrapper.0, wrapper.1(single));
        }
    }
    for width in 30..PROOF.len() {
        assert_eq!(marked(broken(PROOF, width, "\n") + "\nAda").hand_ins[0].total(), 1, "{width}");
    }
}

#[test]
fn each_mail_without_a_link_is_listed_with_its_sender() {
    let mails = [
        mail("ada", "", &link("Ada", "TFT")),
        mail("bo", "", "From now on: nothing."),
        mail("cy", "", &link("Cy", "")),
    ];
    let copied = mails.concat().replace("MIME-Version: 1.0\n", "To: teacher\n");
    for (text, line) in [(mbox(&mails), 8), (mails.concat(), 6), (copied, 6)] {
        let marking = marked(text);
        assert_eq!(names(&marking), ["Ada", "Cy"]);
        let place = format!("inbox, line {line}, from bo <bo@example.edu>");
        assert_eq!(marking.notices, [(place, "No hand-in link was found in this mail, “Week 1”.".into())]);
    }
}

#[test]
fn a_link_counts_once_in_a_message_and_again_in_the_next() {
    let ada = link("Ada", "TFT");
    let twice = format!("{}…\n{ada}\n\n> {}", &ada[..90], SCANNERS[0].1(&ada));
    assert_eq!(names(&marked(&twice)), ["Ada"]);
    assert_eq!(names(&marked(with_attachments(&twice, &[("hand-in.txt", ada.as_bytes())]))), ["Ada"]);
    assert_eq!(names(&marked(mail("ada", "", &format!("{ada}\n{}", link("Ada", "TFF"))))), ["Ada", "Ada"]);
    let proofs = [mail("ada", "", &format!("{PROOF}\n{PROOF}")), mail("bo", "", PROOF)];
    assert_eq!(marked(mbox(&proofs)).tallies()[0].right, 2);
    let forwarded = with_attachments("", &[("a.eml", proofs[0].as_bytes()), ("b.eml", proofs[1].as_bytes())]);
    let marking = marked(forwarded);
    assert_eq!(marking.tallies()[0].right, 2);
    assert!(marking.hand_ins[1].place.ends_with("from bo <bo@example.edu>"));
}

#[test]
fn a_mail_that_is_not_what_its_header_says_loses_nothing() {
    let ada = link("Ada", "TFT");
    for text in [
        mail("ada", "Content-Transfer-Encoding: quoted-printable\n", &ada),
        mail("ada", "Content-Transfer-Encoding: base64\n", &ada),
        mail("ada", "Content-Type: multipart/mixed; boundary=gone\n", &ada),
        mail("ada", "Content-Type: multipart/mixed; boundary=b\n", &format!("--b\n\nHello\n--b--\n{ada}")),
        format!("From: ada\nSubject: {ada}"),
        format!("From: ada\nSubject: =?utf-8?B?{}?=\n\nSee above.", STANDARD.encode(&ada)),
    ] {
        assert_eq!(names(&marked(&text)), ["Ada"], "{text}");
    }
}

#[test]
fn the_fields_may_stand_apart_or_in_another_order() {
    let ada = link("Ada", "TFT");
    let (head, values) = ada.split_once("&work=").unwrap();
    let (work, sheet) = values.split_once("&sheet=").unwrap();
    for text in [
        format!("{head}&sheet={sheet}&work={work}"),
        format!("{head}&work={work}&utm_source=newsletter&utm_medium=email&utm_campaign=autumn&sheet={sheet}"),
        format!("work={work};sheet={sheet}"),
    ] {
        assert_eq!(names(&marked(percent(&text))), ["Ada"], "{text}");
    }
}

#[test]
fn a_link_in_an_encoded_subject_is_found_once() {
    let encoded = |part: &[u8]| escaped(str::from_utf8(part).unwrap(), "", |byte| format!("={byte:02X}"));
    let link = link("Ada", "TFT");
    let words: Vec<String> = link.as_bytes().chunks(45).map(|part| format!("=?utf-8?q?{}?=", encoded(part))).collect();
    let mail = format!("From: ada@example.edu\nSubject: {}\nMIME-Version: 1.0\n\nSee above.", words.join("\n "));
    assert_eq!(names(&marked(mail)), ["Ada"]);
}

#[test]
fn a_whole_mail_in_base64_is_read() {
    let text = URL_SAFE_NO_PAD.encode(CARRIERS[5].1(&link("Ada", "TFT")));
    assert_eq!(names(&marked(format!("{{\"raw\": \"{text}\"}}"))), ["Ada"]);
}

#[test]
fn a_hand_in_without_its_sheet_does_not_borrow_the_next_links() {
    let (ada, bo) = (link("Ada", "TFT"), link("Bo", "TFT"));
    let (work, sheet) = ada.split_once("&sheet=").unwrap();
    assert_eq!(names(&marked(format!("{work}\n{bo}"))), ["Ada?", "Bo"]);
    assert_eq!(names(&marked(format!("{work}\n#v=1&view=learn&page=sheet&sheet={sheet}"))), ["Ada?"]);
}

#[test]
fn a_file_that_cannot_be_read_is_named_with_the_way_out() {
    let outlook = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1_\0_\0s\0u\0b\0s\0t\0g\0";
    let files: [(&[u8], &str); 5] = [
        (outlook, "Outlook message"),
        (b"PK\x03\x04 xl/workbook.xml", "Save it as CSV"),
        (b"PK\x03\x04 word/document.xml", "Save it as plain text"),
        (b"PK\x03\x04", "Unpack it"),
        (b"%PDF-1.7", "Copy the links"),
    ];
    for (bytes, advice) in files {
        assert!(marked(bytes).notices[0].1.contains(advice), "{advice}");
        let notices = marked(with_attachments(PROOF, &[("logo.png", b"\x89PNG"), ("work", bytes)])).notices;
        assert!(notices.len() == 1 && notices[0].0.ends_with(", work") && notices[0].1.contains(advice), "{notices:?}");
    }
}
