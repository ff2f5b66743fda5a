//! The table-driven scanner.
