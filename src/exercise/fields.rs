//! The spellings that links, sheets and hand-ins share: query strings, base64url and a checksum.

use base64::Engine;
use base64::alphabet::URL_SAFE;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD};
use percent_encoding::percent_decode_str;

const BASE64: GeneralPurpose = GeneralPurpose::new(&URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));

/// The fields of a query string, in order.
pub(super) struct Fields(Vec<(String, String)>);

impl Fields {
    pub fn parse(query: &str) -> Self {
        let decode = |text: &str| percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned();
        let pairs = query.split('&').filter_map(|field| field.split_once('='));
        Self(pairs.map(|(name, value)| (decode(name), decode(value))).collect())
    }

    pub fn all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter(move |(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.all(name).next()
    }
}

/// A query string that is to be packed, so only the characters that would mislead its reader are escaped.
pub(super) fn query<Name: AsRef<str>>(fields: impl IntoIterator<Item = (Name, String)>) -> String {
    let escape = |value: String| value.replace('%', "%25").replace('&', "%26").replace('+', "%2B");
    let spelled = fields.into_iter().map(|(name, value)| format!("{}={}", name.as_ref(), escape(value)));
    spelled.collect::<Vec<_>>().join("&")
}

pub(super) fn to_base64(bytes: &[u8]) -> String {
    BASE64.encode(bytes)
}

/// All the whole bytes that the text holds, even if it is cut short.
pub(super) fn from_base64(text: &str) -> Option<Vec<u8>> {
    // A lone character after the last group of four holds less than a byte.
    let usable = if text.len() % 4 == 1 { text.len() - 1 } else { text.len() };
    BASE64.decode(&text.as_bytes()[..usable]).ok()
}

const OFFSET_BASIS: u32 = 0x811C_9DC5;

fn hash_on(hash: u32, byte: u8) -> u32 {
    const PRIME: u32 = 0x0100_0193;
    (hash ^ u32::from(byte)).wrapping_mul(PRIME)
}

/// FNV-1a. It notices accidents, and is no signature.
pub(super) fn hash(text: &str) -> u32 {
    text.bytes().fold(OFFSET_BASIS, hash_on)
}

/// The hash of the text's first byte, of its first two, and so on.
pub(super) fn running_hashes(text: &str) -> impl Iterator<Item = u32> {
    text.bytes().scan(OFFSET_BASIS, |hash, byte| {
        *hash = hash_on(*hash, byte);
        Some(*hash)
    })
}

/// The hash in base 36.
pub(crate) fn checksum(text: &str) -> String {
    let quotients = std::iter::successors(Some(hash(text)), |&rest| (rest >= 36).then_some(rest / 36));
    let digits: Vec<char> = quotients.filter_map(|rest| char::from_digit(rest % 36, 36)).collect();
    digits.iter().rev().collect()
}

/// The text after its checksum and a hyphen, if the two agree.
pub(super) fn verified(with_checksum: &str) -> Option<&str> {
    with_checksum.split_once('-').filter(|(sum, text)| *sum == checksum(text)).map(|(_, text)| text)
}
