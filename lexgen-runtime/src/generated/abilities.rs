//! Using `Clone` and `Display` where the user's types have them, without asking that they do.
//!
//! Generated code calls `(&Value(value)).lexgen_copy()`. Method lookup takes the trait that has the
//! bound if it can, and only otherwise adds a reference and takes [`Unable`].

use core::fmt::Display;

pub struct Value<'a, T>(pub &'a T);

pub trait Copies<T> {
    fn lexgen_copy(&self) -> Option<T>;
}

impl<T: Clone> Copies<T> for Value<'_, T> {
    #[inline(always)]
    fn lexgen_copy(&self) -> Option<T> {
        Some(self.0.clone())
    }
}

pub trait Shows<'a> {
    fn lexgen_show(&self) -> Option<&'a dyn Display>;
}

impl<'a, T: Display> Shows<'a> for Value<'a, T> {
    #[inline(always)]
    fn lexgen_show(&self) -> Option<&'a dyn Display> {
        Some(self.0)
    }
}

pub trait Unable<T> {
    #[inline(always)]
    fn lexgen_copy(&self) -> Option<T> {
        None
    }
    #[inline(always)]
    fn lexgen_show(&self) -> Option<&'static dyn Display> {
        None
    }
}

impl<T> Unable<T> for &Value<'_, T> {}
