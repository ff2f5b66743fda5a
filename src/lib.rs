//! The package that owns the tests, examples and benchmarks, and runs the manual's Rust as doctests.

macro_rules! manual {
    ($($name:ident: $page:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../", $page))]
            mod $name {}
        )*

        /// The pages whose Rust runs here.
        pub const PAGES: &[&str] = &[$($page),*];
    };
}

manual! {
    readme: "README.md",
    cursor: "docs/cursor.md",
    edits: "docs/edits.md",
    finder: "docs/finder.md",
    lex_files: "docs/lex-files.md",
    locations: "docs/locations.md",
    recipes: "docs/recipes.md",
    reference: "docs/reference.md",
    rules_files: "docs/rules-files.md",
    scan_errors: "docs/scan-errors.md",
    streams: "docs/streams.md",
    symbols: "docs/symbols.md",
    tutorial: "docs/tutorial.md",
    whole_buffer: "docs/whole-buffer.md",
}
