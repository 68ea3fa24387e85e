//! Hash tables for keys that are made of indices.
//!
//! A check makes types in runs, and looks up mostly the latest ones. An ordinary hash scatters a run
//! over the whole table, so that each look-up in a large table misses the cache. This one scatters
//! only blocks of indices, and keeps the keys of one block side by side.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use rustc_hash::FxHasher;

pub type Nearby = BuildHasherDefault<NearbyHasher>;
pub type NearbyMap<K, V> = HashMap<K, V, Nearby>;

const BLOCK: u32 = 32;

/// The table finds a key's place by the low bits of its hash, and tells neighbours apart by the top seven.
const TAG: u64 = !(u64::MAX >> 7);

#[derive(Default)]
pub struct NearbyHasher {
    blocks: FxHasher,
    offset: u64,
}

impl Hasher for NearbyHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.blocks.write(bytes);
    }

    #[inline]
    fn write_usize(&mut self, length: usize) {
        self.blocks.write_usize(length);
    }

    #[inline]
    fn write_u32(&mut self, index: u32) {
        self.blocks.write_u32(index / BLOCK);
        self.offset = self.offset.wrapping_mul(2).wrapping_add(u64::from(index % BLOCK));
    }

    #[inline]
    fn finish(&self) -> u64 {
        let tag = self.offset.wrapping_mul(0x9e37_79b9_7f4a_7c15) & TAG;
        self.blocks.finish().wrapping_add(self.offset) ^ tag
    }
}
