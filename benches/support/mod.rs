//! What every benchmark needs: its arguments, its way of failing, and Markdown tables.

use std::process::ExitCode;

use pico_args::Arguments;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs a benchmark under `cargo bench`, and does nothing under `cargo test --all-targets`.
pub fn main(usage: &str, run: fn(Arguments) -> Result<()>) -> ExitCode {
    let mut arguments = Arguments::from_env();
    if arguments.contains(["-h", "--help"]) {
        println!("{usage}");
    } else if arguments.contains("--bench")
        && let Err(error) = run(arguments)
    {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

/// Prints a table whose first row is its head, padded so that it also reads well as plain text.
pub fn print_table(title: &str, rows: &[Vec<String>]) {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    println!("\n### {title}\n");
    for (index, row) in rows.iter().enumerate() {
        print!("| {:1$} |", row[0], widths[0]);
        for (cell, width) in row.iter().zip(&widths).skip(1) {
            print!(" {cell:>width$} |");
        }
        println!();
        if index == 0 {
            let rules: String = widths[1..].iter().map(|&width| "-".repeat(width + 1) + ":|").collect();
            println!("|{}|{rules}", "-".repeat(widths[0] + 2));
        }
    }
}
