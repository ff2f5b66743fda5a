//! No file, however damaged, makes a reader panic or point outside it.

use lexgen_core::Scanner;
use lexgen_core::files::{self, Format, Remark};

#[test]
fn damaged_files_get_errors_with_true_places() {
    let debris: Vec<_> =
        "é \\ \" ' [ ] { } ( ) | / * $ ^ < > % - : = , \r \n \t %% /* [: (?x: {-} \\é".split(' ').collect();
    let originals = [
        (Format::Rules, include_str!("data/java-subset.rules")),
        (Format::Lex, include_str!("data/calc.l")),
        (Format::Lex, include_str!("data/actions.l")),
    ];
    for (format, original) in originals {
        let (mut random, mut refused) = (fastrand::Rng::with_seed(1), 0);
        for round in 0..3000 {
            let mut pieces: Vec<_> = original.split_inclusive(|_| true).collect();
            for _ in 0..random.usize(1..6) {
                let at = random.usize(..pieces.len());
                pieces.splice(at..pieces.len().min(at + random.usize(..3)), [debris[random.usize(..debris.len())]]);
            }
            pieces.truncate(random.usize(..pieces.len() * 3));
            let text = pieces.concat();
            let (file, mut remarks) = files::read(format, &text);
            if remarks.iter().any(Remark::is_error) {
                refused += 1;
            } else if round % 4 == 0
                && let Err(diagnostics) = Scanner::new(&file.spec)
            {
                // A reader that has no complaint writes only regexes that parse.
                assert!(diagnostics.iter().all(|found| found.problem != lexgen_core::Problem::Syntax), "{text}");
                remarks.extend(diagnostics.iter().map(|diagnostic| file.remark(diagnostic, &text)));
            }
            assert!(remarks.iter().all(|remark| text.get(remark.span.clone()).is_some()), "{remarks:?} in {text}");
        }
        assert!((300..2700).contains(&refused), "{refused} of the {format:?} files were refused");
    }
}
