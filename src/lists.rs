//! Many short lists in two flat arrays, so that a million of them cost two allocations.

use std::ops::Range;

use bytemuck::Pod;

use crate::pack::{Packer, Unpacker};

/// List `i` is `items[starts[i]..starts[i + 1]]`. Items past the last start form an open list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lists<T> {
    starts: Vec<u32>,
    pub items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }
}

impl<T: Pod> Lists<T> {
    /// Sorts `(list, item)` pairs into `count` lists by counting, keeping their order.
    pub fn grouped(count: usize, pairs: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        // Shifted by one place, so that filling a list moves its start to where it belongs.
        let mut starts = vec![0u32; count + 2];
        pairs.clone().for_each(|(list, _)| starts[list as usize + 2] += 1);
        for list in 2..starts.len() {
            starts[list] += starts[list - 1];
        }
        let mut items = vec![T::zeroed(); starts[count + 1] as usize];
        pairs.for_each(|(list, item)| {
            let next = &mut starts[list as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        starts.pop();
        Self { starts, items }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline(always)]
    pub fn range(&self, list: usize) -> Range<usize> {
        self.starts[list] as usize..self.starts[list + 1] as usize
    }

    #[inline(always)]
    pub fn get(&self, list: usize) -> &[T] {
        &self.items[self.range(list)]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[T]> + Clone {
        (0..self.len()).map(|list| self.get(list))
    }

    /// The items added since the last list was closed.
    pub fn open(&self) -> &[T] {
        &self.items[self.starts[self.len()] as usize..]
    }

    pub fn close(&mut self) {
        self.starts.push(self.items.len() as u32);
    }

    pub fn push(&mut self, list: &[T]) {
        self.items.extend_from_slice(list);
        self.close();
    }

    /// Keeps the first `count` lists.
    pub fn truncate(&mut self, count: usize) {
        self.starts.truncate(count + 1);
        self.items.truncate(self.starts[self.len()] as usize);
    }

    /// Ends a list at each of these offsets into the items, as well as where lists end already.
    pub fn split_at(&mut self, offsets: &[u32]) {
        self.starts.extend_from_slice(offsets);
        self.starts.sort_unstable();
    }

    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Lists<U> {
        Lists { starts: self.starts, items: self.items.into_iter().map(convert).collect() }
    }

    pub fn pack(&self, packer: &mut Packer) {
        packer.put(&self.starts);
        packer.put(&self.items);
    }

    pub fn unpack(unpacker: &mut Unpacker) -> Self {
        Self { starts: unpacker.take(), items: unpacker.take() }
    }
}
