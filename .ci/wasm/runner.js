#!/usr/bin/env node
// Runs the tests of a .wasm file that was built with `libtest.rs`. A panic traps, so each gets an instance of its own.

const fs = require("fs");

const file = process.argv[2];
const program = new WebAssembly.Module(fs.readFileSync(file));

// Gives the name of the test at `index`, if there is one, and what went wrong, if anything did.
function run(index) {
  const outcome = {};
  const bytes = (at, length) => Buffer.from(exports.memory.buffer, at >>> 0, length >>> 0);
  const text = (at, length) => bytes(at, length).toString();
  const runner = {
    wanted: () => index,
    started: (...name) => (outcome.name = text(...name)),
    panicked: (...message) => (outcome.failure = text(...message)),
    file_size: (...path) => fs.statSync(text(...path)).size,
    read_file: (path, pathLength, ...into) => fs.readFileSync(text(path, pathLength)).copy(bytes(...into)),
  };
  const { exports } = new WebAssembly.Instance(program, { runner });
  try {
    exports.main(0, 0);
  } catch (error) {
    if (!outcome.name) throw error;
    outcome.failure ??= error.stack;
  }
  return outcome;
}

let [passed, failed] = [0, 0];
for (;;) {
  const { name, failure } = run(passed + failed);
  if (!name) break;
  console.log(`test ${name} ... ${failure ? `FAILED\n${failure}\n` : "ok"}`);
  failure ? failed++ : passed++;
}
// These two libraries have no unit tests, and cargo cannot leave them out of `--lib`.
const mayBeEmpty = /\/lexgen_(random_tests|workspace)-\w+\.wasm$/.test(file);
const isOk = (passed > 0 || mayBeEmpty) && failed === 0;
const seconds = process.uptime().toFixed(2);
console.log(`\ntest result: ${isOk ? "ok" : "FAILED"}. ${passed} passed; ${failed} failed; finished in ${seconds}s\n`);
process.exitCode = isOk ? 0 : 1;
