//! From bytes to text: encodings, line ends and archives.

use crate::support::reading::{gzip, noticed, paper, quietly, read, refused, sample};

#[test]
fn the_samples_all_spell_the_papers_example() {
    for name in ["crlf.cnf", "cr-only.cnf", "utf8-bom.cnf", "utf16.cnf", "latin1-comment.cnf", "packed.cnf.gz"] {
        assert_eq!(quietly(sample(name)), paper());
    }
}

#[test]
fn utf_16_and_32_are_read_in_both_byte_orders_with_or_without_a_mark() {
    for text in ["\u{feff}(α ∨ ¬𝑏)", "(α ∨ ¬𝑏)"] {
        let encodings: [Vec<u8>; 4] = [
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        ];
        for bytes in encodings {
            assert_eq!(read(&bytes).names().collect::<Vec<_>>(), ["α", "𝑏"]);
            assert_eq!(quietly(gzip(&bytes)), [[1, -2]]);
        }
    }
}

#[test]
fn a_legacy_code_page_gets_a_notice_only_where_it_changes_a_name() {
    assert_eq!(quietly(b"\xaca | b\n\x96b"), [vec![-1, 2], vec![-2]]);
    assert_eq!(noticed(b"\xe9t\xe9 | hiver", 1, "Windows-1252"), [[2, 1]]);
    assert_eq!(read(b"\xe9t\xe9").name(0), Some("été"));
}

#[test]
fn joined_gzip_members_are_one_text() {
    assert_eq!(quietly([gzip(b"1 2 0\n"), gzip(b"-1 0\n")].concat()), [vec![1, 2], vec![-1]]);
}

#[test]
fn damaged_data_is_refused() {
    let packed = sample("packed.cnf.gz");
    refused(&packed[..packed.len() - 9], (1, 1), "damaged or cut short");
    refused(b"\xff\xfe1\0 ", (1, 1), "damaged UTF-16");
    refused(b"\xff\xfe\0\xd8", (1, 1), "damaged UTF-16");
}

#[test]
fn other_archives_and_documents_are_refused_by_name() {
    let tar = [&[b'a'; 257][..], b"ustar\x0000"].concat();
    for (bytes, name) in [
        (&b"PK\x03\x04"[..], "zip"),
        (b"BZh91AY&SY", "bzip2"),
        (b"\xfd7zXZ\0", "xz"),
        (b"\x28\xb5\x2f\xfd", "zstd"),
        (b"7z\xbc\xaf\x27\x1c", "7z"),
        (b"Rar!\x1a\x07", "rar"),
        (b"%PDF-1.7", "PDF"),
        (b"{\\rtf1", "RTF"),
        (&tar, "tar"),
        (&gzip(&tar), "tar"),
        (&gzip(&gzip(b"1 0")), "inside another"),
    ] {
        refused(bytes, (1, 1), name);
    }
}

#[test]
fn text_that_only_resembles_a_signature_is_read() {
    assert_eq!(quietly(format!("c{}mustard\n1 0", " ".repeat(255))), [[1]]);
    assert_eq!(quietly("BZh | x"), [[1, 2]]);
}

#[test]
fn zeros_after_gzip_are_padding() {
    for zeros in [1, 9, 512] {
        assert_eq!(quietly([gzip(b"1 2 0\n"), gzip(b"-1 0\n"), vec![0; zeros]].concat()), [vec![1, 2], vec![-1]]);
    }
    refused([gzip(b"1 0\n"), vec![0; 20], vec![7]].concat(), (1, 1), "damaged");
}

#[test]
fn invisible_characters_count_towards_a_column() {
    refused("\u{200b}a\r\n\u{200b}b |\u{2060} )", (2, 7), "a variable");
}
