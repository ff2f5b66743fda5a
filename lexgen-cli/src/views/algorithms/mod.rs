//! The constructions that courses teach besides the ones that lexgen-core uses.

pub mod direct;
pub mod pairs;
pub mod partitions;
pub mod positions;
pub mod subsets;
#[cfg(test)]
mod tests;
