//! Large blocks of memory that the system may refuse.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use bytemuck::Pod;
use memmap2::MmapMut;

use crate::Error;

const HUGE_PAGE: usize = 2 << 20;

/// A slice that starts as zeros. A page costs nothing until it is touched.
pub(super) struct Buffer<T> {
    pages: MmapMut,
    length: usize,
    items: PhantomData<T>,
}

/// Both buffers for N!, provided that there is also room for its primes and their products.
pub(super) fn reserve<A: Pod, B: Pod>(
    n: u64,
    first: usize,
    second: usize,
) -> Result<(Buffer<A>, Buffer<B>), Error> {
    // Those live on the heap, where a refusal would end the process, so their room is tried now.
    let heap_bytes = 2 * n as usize;
    let attempt = || {
        let buffers = (Buffer::new(first)?, Buffer::new(second)?);
        MmapMut::map_anon(heap_bytes + HUGE_PAGE)
            .ok()
            .map(|_| buffers)
    };
    let bytes = first as u64 * size_of::<A>() as u64 + second as u64 * size_of::<B>() as u64;
    attempt().ok_or(Error::OutOfMemory {
        n,
        bytes: bytes + (heap_bytes + HUGE_PAGE) as u64,
    })
}

impl<T: Pod> Buffer<T> {
    fn new(length: usize) -> Option<Self> {
        let bytes = length.checked_mul(size_of::<T>())?;
        let page = if bytes >= HUGE_PAGE / 8 { HUGE_PAGE } else { 1 };
        let pages = MmapMut::map_anon(bytes.checked_next_multiple_of(page)?).ok()?;
        // Faulting in small pages would take as long as the arithmetic. A refusal only costs time.
        #[cfg(target_os = "linux")]
        let _ = pages.advise(memmap2::Advice::HugePage);
        Some(Self {
            pages,
            length,
            items: PhantomData,
        })
    }

    /// The same memory as `length` items of another type.
    pub fn recast<U>(self, length: usize) -> Buffer<U> {
        Buffer {
            pages: self.pages,
            length,
            items: PhantomData,
        }
    }
}

impl<T: Pod> Deref for Buffer<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        bytemuck::cast_slice(&self.pages[..self.length * size_of::<T>()])
    }
}

impl<T: Pod> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        bytemuck::cast_slice_mut(&mut self.pages[..self.length * size_of::<T>()])
    }
}
