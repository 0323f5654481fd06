//! Flat arrays as bytes, to hand an instance from a worker to the page by copying alone.
//!
//! Both ends are the same build, and the bytes are never stored, so the layout has no version.

use bytemuck::Pod;

#[derive(Default)]
pub(crate) struct Packer(pub Vec<u8>);

impl Packer {
    pub fn put<T: Pod>(&mut self, items: &[T]) {
        let bytes: &[u8] = bytemuck::cast_slice(items);
        self.0.extend_from_slice(&(bytes.len() as u32).to_le_bytes());
        self.0.extend_from_slice(bytes);
    }
}

pub(crate) struct Unpacker<'a>(pub &'a [u8]);

impl Unpacker<'_> {
    pub fn take<T: Pod>(&mut self) -> Vec<T> {
        let (length, rest) = self.0.split_first_chunk().expect("a packed length");
        let (bytes, rest) = rest.split_at(u32::from_le_bytes(*length) as usize);
        self.0 = rest;
        bytemuck::pod_collect_to_vec(bytes)
    }
}
