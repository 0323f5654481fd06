//! From bytes to text: unpacking and character encodings.

use std::{borrow::Cow, io::Read};

use flate2::bufread::GzDecoder;

use super::{InputError, limits};

const GZIP: &[u8] = b"\x1f\x8b";

/// Formats that are refused by name: where the signature stands, the signature, the name.
const OTHER_FORMATS: [(usize, &[u8], &str); 13] = [
    (0, b"PK\x03\x04", "a zip archive or an office document"),
    (4, b"1AY&SY", "a bzip2 archive"),
    (0, b"\xfd7zXZ", "an xz archive"),
    (0, b"\x5d\0\0", "an lzma archive"),
    (0, b"\x28\xb5\x2f\xfd", "a zstd archive"),
    (0, b"7z\xbc\xaf", "a 7z archive"),
    (0, b"Rar!\x1a", "a rar archive"),
    (0, b"\x1f\x9d", "a compress (.Z) archive"),
    (0, GZIP, "a gzip archive inside another"),
    (257, b"ustar\0", "a tar archive"),
    (257, b"ustar  \0", "a tar archive"),
    (0, b"%PDF-", "a PDF document"),
    (0, b"{\\rtf", "an RTF document"),
];

/// Windows-1252 differs from Latin-1 only in 0x80 to 0x9F.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file.
pub struct Decoded<'a> {
    /// The text, without a byte-order mark.
    pub text: Cow<'a, str>,
    /// The bytes were not Unicode, and were taken for Windows-1252.
    pub assumed_code_page: bool,
}

/// Unpacks gzip and decodes UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Decoded<'_>, InputError> {
    if !bytes.starts_with(GZIP) {
        return decode_plain(bytes);
    }
    let mut unpacked = Vec::new();
    let mut rest = bytes;
    // Tapes and some tools pad a file with zeros, which `gzip` itself ignores.
    while rest.iter().any(|&byte| byte != 0) && unpacked.len() <= limits::TEXT_BYTES {
        GzDecoder::new(&mut rest)
            .take((limits::TEXT_BYTES + 1 - unpacked.len()) as u64)
            .read_to_end(&mut unpacked)
            .map_err(|_| InputError::whole("The gzip data is damaged or cut short."))?;
    }
    let Decoded { text, assumed_code_page } = decode_plain(&unpacked)?;
    Ok(Decoded { text: text.into_owned().into(), assumed_code_page })
}

fn has_signature(bytes: &[u8], &(offset, signature, _): &(usize, &[u8], &str)) -> bool {
    bytes.get(offset..).is_some_and(|rest| rest.starts_with(signature))
}

/// As [`decode`], for bytes that are not packed.
pub(crate) fn decode_plain(bytes: &[u8]) -> Result<Decoded<'_>, InputError> {
    if bytes.len() > limits::TEXT_BYTES {
        return Err(InputError::whole(limits::TOO_MUCH_TEXT));
    }
    if let Some((_, _, name)) = OTHER_FORMATS.iter().find(|format| has_signature(bytes, format)) {
        return Err(InputError::whole(&format!("This is {name}. Give the formula as plain text or gzip.")));
    }
    let wide = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] | rest @ [1..=255, 0, 0, 0, ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] | rest @ [0, 0, 0, 1..=255, ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] | rest @ [1..=255, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..=255, ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => return Ok(utf8_or_windows_1252(rest)),
    };
    let damaged = || InputError::whole("This is not text, or it is damaged UTF-16 or UTF-32.");
    Ok(Decoded { text: wide.ok_or_else(damaged)?.into(), assumed_code_page: false })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().copied().map(unit).map(char::from_u32).collect()
}

fn utf8_or_windows_1252(bytes: &[u8]) -> Decoded<'_> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Decoded { text: text.into(), assumed_code_page: false };
    }
    // Valid stretches stay UTF-8, so one legacy comment does not garble the symbols around it.
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
            _ => char::from(byte),
        }));
    }
    Decoded { text: text.into(), assumed_code_page: true }
}
