#!/usr/bin/env python3
"""Switches published crates from logos to lexgen-logos, and runs their own tests on both.

Each crate is copied twice, and in one copy only the `logos` dependency is changed. The exit
status is 1 if a test that passes with logos does not pass after the switch.
"""

import argparse
import json
import os
import re
import resource
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
SIDES = ["logos", "lexgen"]
BUILDS = 3


@dataclass
class Crate:
    name: str
    version: str
    features: str = ""
    # The benchmark's target, and the arguments for its harness.
    bench: tuple = ()

    def options(self):
        return ["--features", self.features] if self.features else []


CRATES = [
    Crate("wasm-wave", "0.264.0"),
    Crate("bluejay-parser", "0.5.0", "format-errors", ("parse", "--noplot", "--warm-up-time=0.1", "--measurement-time=0.05", "--nresamples=1001")),
    Crate("protox-parse", "0.10.0"),
    Crate("cynic-parser", "0.11.2", "pretty,report", ("executable", "cynic_parser", "--sample-count=3000")),
    Crate("yara-x-parser", "1.25.0"),
    Crate("lelwel", "0.10.4"),
]


def cargo(folder, *arguments, check=True):
    """Returns what cargo printed, and the CPU seconds that it and its children took."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(["cargo", *arguments], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, errors="replace")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    # Read apart, as a test that writes to standard error would break up the lines of the results.
    output = done.stdout + done.stderr
    if check and done.returncode:
        sys.exit(f"{output}\n`cargo {' '.join(arguments)}` failed in {folder}")
    return output, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def download(crate, work):
    cargo(work, "info", f"{crate.name}@{crate.version}")
    home = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo"))
    return next(home.glob(f"registry/src/*/{crate.name}-{crate.version}"))


def switch(manifest):
    """The one change. A published manifest spells each dependency as a table."""
    ours = f'package = "lexgen-logos"\npath = {json.dumps(str(PACKAGE))}'
    switched, count = re.subn(r'(?m)^(\[(?:[\w-]*)dependencies\.logos\]\n)version = .*$', lambda found: found[1] + ours, manifest)
    if not count:
        sys.exit("the manifest has no dependency on logos")
    return switched


def prepare(crate, side, work):
    folder = work / side / crate.name
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(download(crate, work), folder, copy_function=shutil.copyfile)
    manifest = (folder / "Cargo.toml").read_text()
    (folder / "Cargo.toml").write_text((switch(manifest) if side == "lexgen" else manifest) + "\n[workspace]\n")
    # With the latest versions, the crates share the builds of most of their dependencies.
    (folder / "Cargo.lock").unlink(missing_ok=True)
    # Snapshots that a package leaves out are recorded with logos, and then hold for us.
    os.environ["INSTA_UPDATE"] = "unseen" if side == "logos" else "no"
    recorded = work / "logos" / crate.name
    for snapshot in recorded.rglob("*.snap") if side == "lexgen" else []:
        copy = folder / snapshot.relative_to(recorded)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(snapshot, copy)
    return folder


def run_tests(crate, folder):
    """The outcome of each test. Targets run apart, as some need files that are not published."""
    targets = [["--lib"], ["--doc"]] + [["--test", path.stem] for path in sorted(folder.glob("tests/*.rs"))]
    outcomes, log = {}, ""
    for target in targets:
        output, _ = cargo(folder, "test", *crate.options(), *target, check=False)
        log += output
        # What a test prints can stand before another's result.
        for name, outcome in re.findall(r"(?m)test (\S+(?: - .+)?) \.\.\. (ok|FAILED)$", output):
            outcomes[f"{target[-1]} {name}"] = outcome
    (folder / "tests.log").write_text(log)
    return outcomes


def time_build(crate, folder):
    """CPU seconds for a debug build of the library alone, its lexers included."""
    times = []
    for _ in range(1 + BUILDS):
        (folder / "src/lib.rs").touch()
        times.append(cargo(folder, "build", "--lib", *crate.options())[1])
    return min(times[1:])


def write_graphql(folder):
    """bluejay-parser's benchmark reads three files that are not in its package."""
    def definition(n):
        fields = "".join(f'  "Field {f} of the type."\n  field{f}(first: Int = {f}, after: String): [Item{n}!]\n' for f in range(12))
        return f'"""\nAn item, the {n}th of its kind.\n"""\ntype Item{n} implements Node {{\n{fields}}}\n\n'

    def query(n):
        fields = "".join(f'    field{f}(first: {f}, after: "cursor {f}") @include(if: $all) {{ id name }}\n' for f in range(8))
        return f"# Query {n}\nquery Items{n}($all: Boolean = true) {{\n  item(weight: 1.5e3) {{\n{fields}  }}\n}}\n\n"

    folder.mkdir(exist_ok=True)
    for name, part, count in [("schema.docs", definition, 200), ("kitchen_sink", query, 2), ("large_executable", query, 100)]:
        (folder / f"{name}.graphql").write_text("".join(map(part, range(count))))


def run_bench(crate, folder, side):
    """The fastest sample of each benchmark, in microseconds."""
    write_graphql(folder.parent / "data")
    # Only what is measured is optimised, so the harness and the rival parsers need no second build.
    measured = [crate.name] + (["logos"] if side == "logos" else ["lexgen-logos", "lexgen-runtime", "lexgen-engine"])
    settings = ["opt-level=3", "debug-assertions=false", "overflow-checks=false"]
    profile = [f"--config=profile.dev.package.{name}.{setting}" for name in measured for setting in settings]
    samples = folder / "criterion"
    os.environ["CRITERION_HOME"] = str(samples)
    target, *arguments = crate.bench
    output, _ = cargo(folder, "bench", "--profile=dev", *profile, *crate.options(), "--bench", target, "--", *arguments)
    times = {}
    for path in sorted(samples.glob("*/new/sample.json")):
        sample = json.loads(path.read_text())
        times[path.parts[-3]] = min(time / count for time, count in zip(sample["times"], sample["iters"])) / 1000
    # divan prints a tree, in which the first column is the fastest sample.
    for name, time, unit in re.findall(r"(?m)^[├╰]─ (\w+) .*\n.*?─ \w+ +([\d.]+) (ns|µs|ms)", output):
        times[name] = float(time) * {"ns": 0.001, "µs": 1, "ms": 1000}[unit]
    return times


def measure(crate, side, work):
    folder = prepare(crate, side, work)
    return {
        "build": time_build(crate, folder),
        "tests": run_tests(crate, folder),
        "bench": run_bench(crate, folder, side) if crate.bench else {},
    }


def report(crate, before, after):
    """Prints a crate's figures, and returns whether the switch kept every test passing."""
    passed = [name for name, outcome in before["tests"].items() if outcome == "ok"]
    broken = [name for name in passed if after["tests"].get(name) != "ok"]
    print(f"{crate.name} {crate.version}")
    print(f"  tests that pass: {len(passed)} -> {len(passed) - len(broken)}")
    print(f"  build: {before['build']:.2f} s -> {after['build']:.2f} s")
    for name, time in before["bench"].items():
        print(f"  {name}: {time:.1f} µs -> {after['bench'][name]:.1f} µs")
    for name in broken:
        print(f"  BROKEN: {name}")
    return bool(passed) and not broken


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("crates", nargs="*", metavar="CRATE", help="a listed crate's name, or NAME@VERSION for any other")
    parser.add_argument("--work", type=Path, default=PACKAGE.parent / "target/switch", help="where to copy and build")
    parser.add_argument("--only", choices=SIDES, help="run one side, and take the other from the last run")
    arguments = parser.parse_args()
    listed = {crate.name: crate for crate in CRATES}
    for name in arguments.crates:
        if name not in listed and name.count("@") != 1:
            parser.error(f"`{name}` is not listed: give it as {name}@VERSION")
    crates = [listed.get(name) or Crate(*name.split("@")) for name in arguments.crates] or CRATES

    work = arguments.work.resolve()
    work.mkdir(parents=True, exist_ok=True)
    os.environ.update(CARGO_TARGET_DIR=str(work / "target"), CARGO_INCREMENTAL="0", CARGO_PROFILE_DEV_DEBUG="false")
    kept = True
    for crate in crates:
        records = [work / f"{crate.name}.{side}.json" for side in SIDES]
        for side, record in zip(SIDES, records):
            if arguments.only in (None, side):
                record.write_text(json.dumps(measure(crate, side, work), indent=1))
        if all(record.exists() for record in records):
            kept &= report(crate, *(json.loads(record.read_text()) for record in records))
        else:
            print(f"{crate.name} {crate.version}: one side recorded, nothing compared")
        sys.stdout.flush()
    return 0 if kept else 1


if __name__ == "__main__":
    sys.exit(main())
