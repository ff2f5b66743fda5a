//! A queue whose first few elements need no allocation, and are filled in place.

use alloc::collections::VecDeque;

const INLINE: usize = 4;

/// What is popped stays in its slot until the slot is used again.
pub(super) struct Queue<E> {
    length: usize,
    /// Where the first element is in `ring`.
    head: usize,
    ring: [Option<E>; INLINE],
    /// Those that come after a full ring.
    overflow: VecDeque<E>,
}

impl<E> Queue<E> {
    #[inline]
    pub fn new() -> Self {
        Self { length: 0, head: 0, ring: [const { None }; _], overflow: VecDeque::new() }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn get(&self, index: usize) -> &E {
        match index.checked_sub(INLINE) {
            Some(beyond) => &self.overflow[beyond],
            None => self.ring[(self.head + index) % INLINE].as_ref().expect("the slot has been pushed"),
        }
    }

    #[inline]
    pub fn get_mut(&mut self, index: usize) -> &mut E {
        match index.checked_sub(INLINE) {
            Some(beyond) => &mut self.overflow[beyond],
            None => self.ring[(self.head + index) % INLINE].as_mut().expect("the slot has been pushed"),
        }
    }

    /// Adds an element for the caller to fill: an old one, or else a `new` one.
    #[inline]
    pub fn push(&mut self, new: fn() -> E) -> &mut E {
        let index = self.length;
        self.length += 1;
        if index < INLINE {
            return self.ring[(self.head + index) % INLINE].get_or_insert_with(new);
        }
        self.overflow.push_back(new());
        &mut self.overflow[index - INLINE]
    }

    #[inline]
    pub fn pop(&mut self) {
        if self.length > INLINE {
            self.ring[self.head] = self.overflow.pop_front();
        }
        (self.head, self.length) = ((self.head + 1) % INLINE, self.length - 1);
    }

    pub fn clear(&mut self) {
        self.length = 0;
        self.overflow.clear();
    }
}
