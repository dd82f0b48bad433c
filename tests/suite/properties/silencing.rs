//! An `allow` silences after formatting whatever it silenced before.

use super::{formatted, layout_for, seeds};

/// Each is one statement, with `Z` for a division by zero and `@` where the comment may go.
const STATEMENTS: [&str; 14] = [
    "do { n++;\n@} while (n < Z);",
    "if (n > 1) { n++;\n@} else if (Z > 1) print(n);",
    "\n@if (n > 1) print(Z);",
    "if (n > 1) print(Z); @",
    "if (Z > 1) print(n); @",
    "if (Z > 1) @ print(n);",
    "if (Z > 1) { @ print(n); }",
    "if (n > 1) { print(Z); print(n); } @",
    "if (Z > 1) print(n); else print(Z); @",
    "if (n > 1) print(n); else if (Z > 1) { @ print(2); }",
    "\n@for (i = 0; i < Z; i++) { print(i); print(Z); }",
    "do { print(Z); n++; } while (n < Z); @",
    "print([n + n + n, Z, @ n]);",
    "if (n > 1) print(n);\n@else print(n + n + n + Z);",
];

#[test]
fn formatting_keeps_what_is_silenced_and_silences_no_later_statement() {
    for seed in seeds(1400) {
        let statement = STATEMENTS[seed as usize / 100 % STATEMENTS.len()];
        let statement = statement.replace('Z', "n / 0").replace('@', "# slsfmt: allow W0509\n");
        let program = format!("n = 0;\n{statement}\nn++;\nprint(9 / 0);\n");
        for text in [formatted(&program, &layout_for(seed)), program] {
            assert_eq!(
                slsfmt::lint(&text, &Default::default()).to_string().matches("W0509").count(),
                1,
                "{text}"
            );
        }
    }
}
