//! Stands in for the crate `test` on wasm32-unknown-unknown, where that prints nothing and stops at the first failure.
//!
//! It has the items that `#[test]` expands to, and runs the one test that `runner.js` asks for. Nothing is ignored.

#[link(wasm_import_module = "runner")]
unsafe extern "C" {
    safe fn wanted() -> usize;
    safe fn started(name: *const u8, length: usize);
    safe fn panicked(message: *const u8, length: usize);
}

pub fn test_main_static(tests: &[&TestDescAndFn]) {
    std::panic::set_hook(Box::new(|panic| {
        let message = panic.to_string();
        panicked(message.as_ptr(), message.len());
    }));
    if let Some(TestDescAndFn { desc, testfn }) = tests.get(wanted()) {
        started(desc.name.0.as_ptr(), desc.name.0.len());
        testfn.0();
    }
}

/// A test fails by a panic alone, so one that returns a `Result` does not compile.
pub fn assert_test_result((): ()) {}

pub struct TestDescAndFn {
    pub desc: TestDesc,
    pub testfn: StaticTestFn,
}

pub struct TestDesc {
    pub name: StaticTestName,
    pub ignore: bool,
    pub ignore_message: Option<&'static str>,
    pub source_file: &'static str,
    pub start_line: usize,
    pub start_col: usize,
    pub end_line: usize,
    pub end_col: usize,
    pub compile_fail: bool,
    pub no_run: bool,
    pub should_panic: ShouldPanic,
    pub test_type: TestType,
}

pub struct StaticTestFn(pub fn());

pub struct StaticTestName(pub &'static str);

/// `#[should_panic]` does not compile either.
pub enum ShouldPanic {
    No,
}

pub enum TestType {
    UnitTest,
    IntegrationTest,
    Unknown,
}
