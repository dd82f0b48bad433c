//! Formatting changes nothing but white space, and once is enough.

use super::oracle::pieces;
use super::{formatted, grammar, layout_for, seeds};

#[track_caller]
fn assert_stable_and_whole(source: &str, seed: u64) -> String {
    let options = layout_for(seed);
    let once = formatted(source, &options);
    assert_eq!(formatted(&once, &options), once, "seed {seed}: {source}");
    let kept = |text| {
        let mut pieces = pieces(text);
        pieces.retain(|piece| !options.remove_parens || piece != "(" && piece != ")");
        pieces
    };
    assert_eq!(kept(&once), kept(source), "seed {seed}: {source}");
    assert!(slsfmt::format_file(source.as_bytes(), &options).is_ok(), "seed {seed}: {source}");
    once
}

#[test]
fn formatting_is_idempotent_and_keeps_tokens_and_comments_in_order() {
    for seed in seeds(1500) {
        let once = assert_stable_and_whole(&grammar::scattered(seed, false), seed);
        let lines = once.replace("\"x \n y\"", "string");
        assert!(once.ends_with('\n') && !once.starts_with('\n'), "seed {seed}");
        let blank = if layout_for(seed).keep_blank_lines == Some(true) { "\n\n\n" } else { "\n\n" };
        assert!(
            ![blank, " \n", "\t\n", "{\n\n", "[\n\n", "(\n\n", "\n\n}"]
                .iter()
                .any(|flaw| lines.contains(flaw)),
            "seed {seed}"
        );
    }
}

/// Mostly long lines, with a few breaks, comments and runs of spaces, as people type.
pub fn in_rows(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(!seed);
    let rarity = rng.usize(8..40);
    let gaps = ["\n", "\n", "\n    ", "\n\n ", "  ", "   ", " # why\n", "\n  # above\n", "\t"];
    let mut text = String::new();
    for token in grammar::tokens(seed) {
        let is_edge = ["(", "[", "{", ",", ";"].iter().any(|mark| text.ends_with(mark))
            || [")", "]", "}"].contains(&token);
        let gap = gaps.get(rng.usize(..if is_edge { rarity } else { 3 * rarity }));
        text.extend([gap.unwrap_or(&" "), token]);
    }
    text
}

/// A vector whose cells are padded to one width, with some rows out of line and some comments.
pub fn table(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let cells = ["1", "-20", "3.5", "a+b", "\"é漢\"", "(7)", "{x:1}"];
    let [opening, closing] = rng.choice([["", ""], ["[", "]"]]).unwrap();
    let (is_flush_right, columns, kinds) =
        (rng.bool(), rng.usize(1..4), rng.usize(2..=cells.len()));
    let mut text = rng.choice(["m = [", "if(a)m=[\n", "\tprint(1+[ # title\n"]).unwrap().to_owned();
    let rows = rng.usize(2..5);
    for row in 1..=rows {
        let cell = |_| match cells[rng.usize(..kinds)] {
            cell if is_flush_right => format!("{cell:>5}"),
            cell => format!("{cell:5}"),
        };
        let cells: Vec<_> = (0..columns).map(cell).collect();
        text += &format!("{opening}{}{closing}", cells.join(","));
        text += if row < rows { "," } else { "" };
        let ends = ["\n", "\n", "\n\n", " # row\n", "\n# far\n", "\n   # near\n", ""];
        text += rng.choice(ends).unwrap();
        text += &" ".repeat(if rng.u8(..6) == 0 { rng.usize(..9) } else { 5 });
    }
    let end = if text.contains("print") { "]);" } else { "];" };
    text + end + if rng.bool() { " # last" } else { "" }
}

#[test]
fn keeping_rows_is_idempotent_and_leaves_alone_what_was_formatted_without_it() {
    for seed in seeds(2000) {
        for source in [in_rows(seed), table(seed), grammar::scattered(seed, seed % 7 == 0)] {
            let [off, on] = [false, true].map(|keep_rows| {
                let mut options = layout_for(seed | 16);
                options.keep_rows = Some(keep_rows);
                options.line_width = options.line_width.map(|width| width * (1 + seed as u32 % 2));
                options
            });
            let (afresh, kept) = (formatted(&source, &off), formatted(&source, &on));
            for once in [afresh, kept] {
                let twice = formatted(&once, &on);
                assert!(twice == once, "seed {seed}:\n{source}\n--\n{once}--\n{twice}");
            }
        }
    }
}

#[test]
fn format_directives_may_sit_anywhere() {
    for seed in seeds(1500) {
        assert_stable_and_whole(&grammar::scattered(seed, true), seed);
    }
}

#[test]
fn a_comment_that_continues_a_trailing_one_stays_below_it() {
    let column =
        |line: &str| line[..line.rfind('#').unwrap()].replace('\t', "    ").chars().count();
    // These seeds pick the modern style.
    for seed in seeds(500).map(|seed| 3 * seed + 2) {
        let (mut rng, mut source) = (fastrand::Rng::with_seed(seed), String::new());
        for token in grammar::tokens(seed) {
            source += &(token.replace('\n', "") + " ");
            if rng.usize(..6) == 0 {
                source += &" ".repeat(rng.usize(..3));
                let margin = " ".repeat(source.lines().last().unwrap().chars().count());
                source += &format!("# head\n{margin}# tail\n");
            }
        }
        let once = assert_stable_and_whole(&source, seed);
        for (above, below) in once.lines().zip(once.lines().skip(1)) {
            let follows_code = above.ends_with("# head") && above.trim_start() != "# head";
            assert!(!follows_code || column(above) == column(below), "seed {seed}: {once}");
        }
    }
}

#[test]
fn a_comment_may_sit_in_any_gap() {
    for seed in seeds(48) {
        let tokens = grammar::tokens(seed);
        for (before, after) in (0..=tokens.len().min(120)).map(|gap| tokens.split_at(gap)) {
            for comment in [" # here\n", "\n# here\n"] {
                assert_stable_and_whole(&(before.join(" ") + comment + &after.join(" ")), seed);
            }
        }
    }
}

#[test]
fn without_wrapping_the_white_space_of_the_input_does_not_matter() {
    for seed in seeds(500) {
        let (tokens, mut options) = (grammar::tokens(seed), layout_for(seed));
        (options.line_width, options.keep_blank_lines) = (Some(0), Some(false));
        assert_eq!(
            formatted(&tokens.join(" "), &options),
            formatted(&tokens.join("\r\n\t"), &options)
        );
    }
}

/// Whether a line could have ended between two of these tokens.
fn can_be_broken(tokens: &[String]) -> bool {
    let ends_operand = |token: &str| {
        let is_word =
            token.starts_with(|each: char| each.is_alphanumeric() || each == '"' || each == '.');
        [")", "]"].contains(&token)
            || is_word && !["or", "and", "not", "return", "."].contains(&&*token.to_lowercase())
    };
    let operators = ["or", "and", "==", "!=", "<", ">", "+", "-", "*", "/", "%", "^", "?"];
    tokens.windows(2).any(|pair| {
        let (left, right) = (pair[0].to_lowercase(), pair[1].to_lowercase());
        ends_operand(&left) && operators.contains(&&*right) || left == "," || left == "{"
    }) || tokens.windows(3).any(|three| {
        ["if", "while", "for", "length"].contains(&&*three[0].to_lowercase())
            && !["[", "{"].contains(&&*three[2])
    })
}

#[test]
fn no_line_passes_the_width_if_it_could_have_been_broken() {
    let mut long_lines = 0;
    for seed in seeds(3000) {
        let (source, options) =
            (grammar::scattered(seed, false).replace("x \n y", "xy"), layout_for(seed | 16));
        // The rows of a table stay as typed, and a form feed makes none.
        let once = formatted(&source.replace("  ", " \t").replace('\t', "\x0c"), &options);
        for line in once.lines() {
            let mut tokens = pieces(line);
            let comment = tokens.pop_if(|last| last.starts_with('#')).unwrap_or_default();
            let code = line.strip_suffix(&comment).unwrap().trim_end().replace('\t', "    ");
            // An arm of a chain of ternaries breaks after its `?`, and not before it.
            tokens.pop_if(|last| last == "?");
            let is_long = code.chars().count() > options.line_width.unwrap() as usize;
            assert!(!(is_long && can_be_broken(&tokens)), "seed {seed}: {line}\nin\n{once}");
            long_lines += usize::from(is_long);
        }
    }
    assert!(long_lines > 1000);
}
