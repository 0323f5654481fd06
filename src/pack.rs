//! Flat arrays as bytes, to hand an instance from a worker to the page by copying alone.
//!
//! Each array is its length in bytes, and then its bytes, padded to whole words. The last array is a checksum.
//! Both ends are the same build, and the bytes are never stored, so the layout has no version.

use std::vec;

use bytemuck::Pod;

const WORD: usize = size_of::<u32>();

/// The checksum starts at this value, and is back at it after a whole pack. So one pack can follow another.
const WHOLE: u32 = 1;

/// Odd, so that any change to one word changes the checksum.
const MULTIPLIER: u32 = 0x9e37_79b1;

/// Adds a word to the checksum, which tells packed bytes from any others that arrive by mistake.
fn checksum_with(checksum: u32, word: u32) -> u32 {
    (checksum ^ word).wrapping_mul(MULTIPLIER).wrapping_add(WHOLE)
}

fn words(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks::<WORD>().0.iter().map(|&word| u32::from_ne_bytes(word))
}

#[derive(Default)]
pub(crate) struct Packer(Vec<u8>);

impl Packer {
    pub fn put<T: Pod>(&mut self, items: &[T]) {
        self.put_bytes(bytemuck::cast_slice(items));
    }

    fn put_bytes(&mut self, bytes: &[u8]) {
        self.put_word(bytes.len() as u32);
        self.0.extend_from_slice(bytes);
        self.0.resize(self.0.len().next_multiple_of(WORD), 0);
    }

    fn put_word(&mut self, word: u32) {
        self.0.extend_from_slice(&word.to_ne_bytes());
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.put_word(WORD as u32);
        self.put_word(words(&self.0).fold(WHOLE, checksum_with));
        self.0
    }
}

struct Array {
    bytes: usize,
    words: Vec<u32>,
}

/// Takes packed bytes a slice at a time, so that the page can take input between slices.
pub(crate) struct Receiver {
    arrays: Vec<Array>,
    /// How many words the last array still lacks.
    missing_words: usize,
    bytes_to_come: usize,
    checksum: u32,
}

impl Receiver {
    pub fn new(total_bytes: usize) -> Self {
        Self { arrays: Vec::new(), missing_words: 0, bytes_to_come: total_bytes, checksum: WHOLE }
    }

    /// Each slice must be whole words.
    pub fn receive(&mut self, slice: &[u8]) {
        for word in words(slice) {
            self.checksum = checksum_with(self.checksum, word);
            self.bytes_to_come = self.bytes_to_come.wrapping_sub(WORD);
            match self.arrays.last_mut() {
                Some(array) if self.missing_words > 0 => {
                    array.words.push(word);
                    self.missing_words -= 1;
                }
                _ => {
                    // A false length must not reserve more memory than the bytes can fill.
                    let bytes = self.bytes_to_come.min(word as usize);
                    self.missing_words = bytes.div_ceil(WORD);
                    self.arrays.push(Array { bytes, words: Vec::with_capacity(self.missing_words) });
                }
            }
        }
    }

    /// `None` unless the bytes are what [`Packer::finish`] gave.
    pub fn finish(self) -> Option<Unpacker> {
        let is_whole = self.checksum == WHOLE && self.bytes_to_come == 0 && !self.arrays.is_empty();
        is_whole.then(|| Unpacker(self.arrays.into_iter()))
    }
}

pub(crate) struct Unpacker(vec::IntoIter<Array>);

impl Unpacker {
    /// Items that are made of words keep the memory that they were received in.
    pub fn take<T: Pod>(&mut self) -> Vec<T> {
        let Array { bytes, words } = self.0.next().expect("a packed array");
        if align_of::<T>() == WORD {
            bytemuck::cast_vec(words)
        } else {
            bytemuck::pod_collect_to_vec(&bytemuck::cast_slice::<_, u8>(&words)[..bytes])
        }
    }

    /// Passes over the checksum that ends a pack, and says whether another pack follows.
    pub fn has_another_pack(&mut self) -> bool {
        self.0.next();
        self.0.len() > 0
    }
}
