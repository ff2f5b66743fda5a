//! The package that owns the tests, examples and benchmarks. It has no code of its own.
