//! Flat arrays as bytes, to hand an instance from a worker to the page by copying alone.
//!
//! Both ends are the same build, and the bytes are never stored, so the layout has no version.

use std::hash::BuildHasher;

use bytemuck::Pod;
use rustc_hash::FxBuildHasher;

/// Tells packed bytes from any others that arrive by mistake.
fn checksum(bytes: &[u8]) -> [u8; 8] {
    FxBuildHasher.hash_one(bytes).to_le_bytes()
}

#[derive(Default)]
pub(crate) struct Packer(Vec<u8>);

impl Packer {
    pub fn put<T: Pod>(&mut self, items: &[T]) {
        let bytes: &[u8] = bytemuck::cast_slice(items);
        self.0.extend_from_slice(&(bytes.len() as u32).to_le_bytes());
        self.0.extend_from_slice(bytes);
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.0.extend(checksum(&self.0));
        self.0
    }
}

pub(crate) struct Unpacker<'a>(&'a [u8]);

impl<'a> Unpacker<'a> {
    /// `None` unless the bytes are what [`Packer::finish`] gave.
    pub fn new(bytes: &'a [u8]) -> Option<Self> {
        let (packed, sum) = bytes.split_last_chunk()?;
        (!packed.is_empty() && checksum(packed) == *sum).then_some(Self(packed))
    }

    pub fn take<T: Pod>(&mut self) -> Vec<T> {
        let (length, rest) = self.0.split_first_chunk().expect("a packed length");
        let (bytes, rest) = rest.split_at(u32::from_le_bytes(*length) as usize);
        self.0 = rest;
        bytemuck::pod_collect_to_vec(bytes)
    }
}
