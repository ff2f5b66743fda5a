//! Prints times as ratios to logos, with the geometric mean and the lowest of each group.

use crate::languages::Language;
use crate::measure::Row;
use crate::support::print_table;

/// Inputs that get a mean of their own.
struct Group {
    name: &'static str,
    holds: fn(&Language) -> bool,
}

const GROUPS: [Group; 4] = [
    Group { name: "JSON", holds: |language| language.name == "json" },
    Group { name: "C, Rust and Python", holds: |language| ["c", "rust", "python"].contains(&language.name) },
    Group {
        name: "JSON, C, Rust and Python",
        holds: |language| ["json", "c", "rust", "python"].contains(&language.name),
    },
    Group { name: "real-shaped", holds: |language| language.is_real_shaped },
];

/// The two columns that say how large an input is, and how fast logos was on it.
pub struct Units {
    heads: [&'static str; 2],
    cells: fn(&Row) -> [String; 2],
}

pub const THROUGHPUT: Units = Units {
    heads: ["MB", "logos MB/s"],
    cells: |row| {
        let megabytes = row.bytes as f64 / 1e6;
        [format!("{megabytes:.2}"), format!("{:.0}", megabytes / row.times[0].1)]
    },
};

pub const LATENCY: Units = Units {
    heads: ["lines", "logos ns/line"],
    cells: |row| [row.texts.to_string(), format!("{:.1}", row.times[0].1 * 1e9 / row.texts as f64)],
};

pub const INSTRUCTIONS: Units = Units {
    heads: ["MB", "logos instructions/byte"],
    cells: |row| [format!("{:.2}", row.bytes as f64 / 1e6), format!("{:.1}", row.times[0].1 / row.bytes as f64)],
};

/// How many times as fast as `base` a contestant is.
#[derive(PartialEq)]
struct Ratio<'r> {
    of: &'r str,
    base: &'r str,
}

impl Ratio<'_> {
    fn on(&self, row: &Row) -> Option<f64> {
        let time = |name: &str| row.times.iter().find(|(found, _)| found == name).map(|&(_, time)| time);
        Some(time(self.base)? / time(self.of)?)
    }

    /// A mean over only some of the rows could not be compared with its neighbours, so there is none.
    fn mean(&self, rows: &[&Row]) -> Option<f64> {
        let sum: Option<f64> = rows.iter().map(|row| self.on(row).map(f64::ln)).sum();
        Some((sum? / rows.len() as f64).exp())
    }

    fn lowest(&self, rows: &[&Row]) -> Option<f64> {
        rows.iter().try_fold(f64::INFINITY, |lowest, row| Some(lowest.min(self.on(row)?)))
    }

    fn head(&self) -> String {
        match self.base {
            "logos" => self.of.into(),
            base => format!("{} / {base}", self.of),
        }
    }
}

pub fn print(title: &str, units: &Units, rows: &[&Row]) {
    if rows.is_empty() {
        return;
    }
    let mut ratios = Vec::new();
    for of in rows.iter().flat_map(|row| &row.times[1..]).map(|(name, _)| name.as_str()) {
        let bases: &[_] = if of == "re2c" { &[(of, "logos"), ("lexgen", of)] } else { &[(of, "logos")] };
        for &(of, base) in bases {
            if !ratios.contains(&Ratio { of, base }) {
                ratios.push(Ratio { of, base });
            }
        }
    }
    let line = |name: String, [size, speed]: [String; 2], cell: &dyn Fn(&Ratio) -> String| {
        [name, size, speed].into_iter().chain(ratios.iter().map(cell)).collect::<Vec<_>>()
    };
    let figure = |ratio: Option<f64>| ratio.map(|ratio| format!("{ratio:.2}")).unwrap_or_default();

    let mut table = vec![line("input".into(), units.heads.map(String::from), &|ratio| ratio.head())];
    for row in rows {
        table.push(line(row.input.clone(), (units.cells)(row), &|ratio| figure(ratio.on(row))));
    }
    for Group { name, holds } in GROUPS {
        let group: Vec<_> = rows.iter().copied().filter(|row| holds(row.language)).collect();
        let head = |figure| format!("**{figure} of {}, {name}**", group.len());
        if !group.is_empty() {
            table.push(line(head("geometric mean"), Default::default(), &|ratio| figure(ratio.mean(&group))));
        }
        if group.len() > 1 {
            table.push(line(head("lowest"), Default::default(), &|ratio| figure(ratio.lowest(&group))));
        }
    }
    print_table(title, &table);
}
