//! Prints times as ratios to logos, with their geometric means.

use crate::measure::Row;
use crate::support::print_table;

/// The groups of inputs that get a mean of their own.
const MEANS: [(&str, &[&str]); 3] = [
    ("C, Rust and Python", &["c", "rust", "python"]),
    ("all but SQL", &["json", "c", "rust", "python"]),
    ("all", &["json", "c", "rust", "python", "sql"]),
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

/// How many times as fast as `base` a contestant is.
#[derive(PartialEq)]
struct Ratio {
    of: &'static str,
    base: &'static str,
}

impl Ratio {
    fn on(&self, row: &Row) -> Option<f64> {
        let time = |name| row.times.iter().find(|(found, _)| *found == name).map(|&(_, time)| time);
        Some(time(self.base)? / time(self.of)?)
    }

    /// A mean over only some of the rows could not be compared with its neighbours, so there is none.
    fn mean(&self, rows: &[&Row]) -> Option<f64> {
        let sum: Option<f64> = rows.iter().map(|row| self.on(row).map(f64::ln)).sum();
        Some((sum? / rows.len() as f64).exp())
    }

    fn head(&self) -> String {
        match self.base {
            "logos" => self.of.into(),
            base => format!("{} / {base}", self.of),
        }
    }
}

pub fn print(title: &str, units: &Units, rows: &[Row]) {
    if rows.is_empty() {
        return;
    }
    let mut ratios = Vec::new();
    for &(of, _) in rows.iter().flat_map(|row| &row.times[1..]) {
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

    let mut table = vec![line("input".into(), units.heads.map(String::from), &Ratio::head)];
    for row in rows {
        table.push(line(row.input.clone(), (units.cells)(row), &|ratio| figure(ratio.on(row))));
    }
    let mut last_size = 1;
    for (name, languages) in MEANS {
        let group: Vec<_> = rows.iter().filter(|row| languages.contains(&row.language)).collect();
        if group.len() > last_size {
            last_size = group.len();
            let name = if group.len() == rows.len() { "all" } else { name };
            table.push(line(format!("**geometric mean, {name}**"), Default::default(), &|ratio| {
                figure(ratio.mean(&group))
            }));
        }
    }
    print_table(title, &table);
}
