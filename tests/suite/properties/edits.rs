//! Every edit that is offered holds to what was typed, however its mistake is written.

use std::ops::Range;

use slsfmt::{Code, Language, Options, Suggestion};

/// The decimals that a variation adds. No example has them.
const DECIMALS: &str = "875";
const KEYWORDS: &str = "if else while for do return true false and or not print length";

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// A name, a keyword or a number.
    Word,
    Text,
    Comment,
    Mark,
}

type Token = (Kind, Range<usize>);

/// A reader of its own, so that a fault in the lexer cannot hide one in an edit.
fn tokens(text: &str) -> Vec<Token> {
    let is_in_word = |each: char| each.is_alphabetic() || each.is_ascii_digit() || each == '_';
    let mut all = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let line = rest.find('\n').unwrap_or(rest.len());
        let run = |of: &dyn Fn(char) -> bool| rest.find(|each| !of(each)).unwrap_or(rest.len());
        let string = |closing: &[char]| {
            let inside = rest.char_indices().take_while(|&(at, _)| at < line).skip(1);
            let mut ends =
                inside.filter(|&(at, each)| closing.contains(&each) && !rest[..at].ends_with('\\'));
            (Kind::Text, ends.next().map_or(line, |(at, each)| at + each.len_utf8()))
        };
        let (kind, length) = match first {
            '#' => (Kind::Comment, line),
            '/' if rest.starts_with("//") => (Kind::Comment, line),
            '/' if rest.starts_with("/*") => {
                (Kind::Comment, rest.find("*/").map_or(line, |at| at + 2))
            }
            '"' => string(&['"']),
            '\'' | '‘' | '`' | '“' => string(&['\'', '’', '`', '”']),
            '0'..='9' => (Kind::Word, run(&|each| each.is_ascii_digit() || each == '.')),
            _ if is_in_word(first) => (Kind::Word, run(&is_in_word)),
            _ if ["++", "--", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "&&", "||"]
                .iter()
                .any(|pair| rest.starts_with(pair)) =>
            {
                (Kind::Mark, 2)
            }
            _ => (Kind::Mark, first.len_utf8()),
        };
        all.extend((!first.is_whitespace()).then_some((kind, start..start + length)));
        start += length;
    }
    all
}

fn is_value(text: &str, (kind, at): &Token) -> bool {
    let is_keyword = KEYWORDS.split(' ').any(|word| text[at.clone()].eq_ignore_ascii_case(word));
    *kind == Kind::Text || *kind == Kind::Word && !is_keyword
}

fn variations(example: &str) -> Vec<String> {
    let all = tokens(example);
    let with =
        |at: Range<usize>, new: &str| [&example[..at.start], new, &example[at.end..]].concat();
    let mut tight = example.to_owned();
    for pair in all.windows(2).rev() {
        let gap = pair[0].1.end..pair[1].1.start;
        if example[gap.clone()] == *" " && tokens(&with(gap.clone(), "")).len() == all.len() {
            tight.replace_range(gap, "");
        }
    }
    let mut varied = vec![example.to_owned(), tight];
    for token @ (kind, at) in &all {
        let typed = &example[at.clone()];
        let mut forms = vec![" # why\n@".to_owned(), " // why\n@".to_owned()];
        if *kind == Kind::Word && is_value(example, token) {
            let keywords = ["true AND(@)", "true OR(@)", "return(@)", "if (true); else(@)"];
            let habits = ["@²", "@² // 2", "len(@)", "!@", "@–-1", "@ <= 1"];
            forms.extend(keywords.into_iter().chain(habits).map(str::to_owned));
        }
        forms.extend(typed.parse::<u64>().is_ok().then(|| format!("@,{DECIMALS}")));
        varied.extend(forms.iter().map(|form| with(at.clone(), &form.replace('@', typed))));
    }
    // The first variable is read before the rest of the program can give it a value.
    if let Some((name, _)) = example.split_once(" = ").filter(|(name, _)| tokens(name).len() == 1) {
        let read = format!("; if (false) print({name}[0] + 1);");
        varied.push(example.replacen(';', &read, 1));
    }
    varied
}

fn offset(text: &str, position: slsfmt::Position) -> usize {
    let start: usize =
        text.split_inclusive('\n').take(position.line as usize - 1).map(str::len).sum();
    start
        + text[start..]
            .chars()
            .take(position.column as usize - 1)
            .map(char::len_utf8)
            .sum::<usize>()
}

/// The rule that `suggestion` breaks, if any.
fn broken_rule(text: &str, suggestion: &Suggestion) -> Option<&'static str> {
    let mended = suggestion.apply(text).unwrap();
    let title = suggestion.title(Language::English);
    let edits = suggestion.edits().iter();
    let edits: Vec<_> =
        edits.map(|edit| (offset(text, edit.start)..offset(text, edit.end), &edit.text)).collect();
    let marks = |text: &str| text.matches(['"', '\'', '“', '”', '‘', '’', '`']).count() % 2;
    // An edit that opens or closes a string or a comment changes what the tokens are, by design.
    let requotes = edits.iter().any(|(at, new)| {
        marks(&text[at.clone()]) + marks(new) > 0
            || new.trim() == "#" && text[at.clone()] != *"//"
            || *new == "\\"
    });
    if requotes || text.matches('"').count() % 2 == 1 {
        return None;
    }
    let (old, new) = (tokens(text), tokens(&mended));
    let is_named = |at: &Range<usize>| {
        title.contains(text[at.clone()].trim_end_matches('.')) || title.contains('…')
    };
    let stays = |token @ (kind, at): &Token| {
        let earlier = edits.iter().filter(|(edit, _)| edit.end <= at.start);
        let shift = |offset: usize| {
            earlier.clone().fold(offset, |sum, (edit, new)| sum + new.len() - edit.len())
        };
        edits.iter().any(|(edit, _)| edit.start < at.end && at.start < edit.end)
            || new.contains(&(*kind, shift(at.start)..shift(at.end)))
            || (is_value(text, token) || *kind == Kind::Mark) && is_named(at)
    };
    let count = |text: &str, all: &[Token], word: &str| {
        all.iter().filter(|(_, at)| text[at.clone()] == *word).count()
    };
    let is_lost = |word: &str| count(&mended, &new, word) < count(text, &old, word);
    let lost =
        || old.iter().filter(|token| is_value(text, token) && is_lost(&text[token.1.clone()]));
    let whole = text
        .split_once(&format!(",{DECIMALS}"))
        .map(|(before, _)| &before[tokens(before).pop().unwrap().1]);
    let loses_decimals = whole.is_some_and(|whole| {
        !mended.contains(DECIMALS) && (!is_lost(whole) || mended.contains(&format!("{whole}.0")))
    });
    let has_lost_its_value = |error: &slsfmt::Diagnostic| {
        let at = offset(&mended, error.start());
        let store = format!("{} =", &mended[at..offset(&mended, error.end())]);
        error.code() == Code::NoValue
            && text.starts_with(&store)
            && !mended[..at].contains(&store)
            && !mended[at..].starts_with(&store)
    };
    let errors = || slsfmt::check(&mended, &Options::default());
    let rules = [
        ("a token outside the edit changes", !old.iter().all(stays)),
        ("the decimals are dropped", loses_decimals),
        ("the title does not name what is dropped", !lost().all(|(_, at)| is_named(at))),
        ("a comment is lost", text.contains("why") && !mended.contains("why")),
        (
            "a variable loses its value",
            lost().next().is_some() && errors().diagnostics().iter().any(has_lost_its_value),
        ),
    ];
    rules.into_iter().find(|&(_, is_broken)| is_broken).map(|(rule, _)| rule)
}

/// How many edits `text` is offered, and what is wrong with them.
fn trial(text: &str) -> (usize, Vec<String>) {
    let options = Options::default();
    let report = slsfmt::lint(text, &options);
    let offered: Vec<_> = report.diagnostics().iter().flat_map(|each| each.suggestions()).collect();
    let fault = |edit: &&Suggestion| {
        let (rule, title) = (broken_rule(text, edit)?, edit.title(Language::English));
        Some(format!("{rule}: {text:?} as {:?}: {title}", edit.apply(text)?))
    };
    let mut faults: Vec<_> = offered.iter().filter_map(fault).collect();
    let (fixed, left) = slsfmt::fix(text, &options);
    let is_refused = left.diagnostics().iter().any(|each| {
        each.code() == Code::InternalFault || each.suggestions().iter().any(Suggestion::is_certain)
    });
    let merged = ["ANDNOT", "ORNOT", "returnNOT", "elseNOT", "--1"];
    faults.extend(is_refused.then(|| format!("a certain edit is refused: {text:?}")));
    faults.extend(
        merged
            .iter()
            .find(|&each| fixed.contains(each))
            .map(|_| format!("two tokens merge: {text:?} as {fixed:?}")),
    );
    (offered.len(), faults)
}

#[test]
fn the_edits_of_every_row_hold_to_what_was_typed() {
    try_one_variation_in(13);
}

#[test]
#[ignore = "takes most of a minute"]
fn so_they_do_in_every_variation() {
    try_one_variation_in(1);
}

fn try_one_variation_in(stride: usize) {
    let second_cells = |table: &'static str| {
        table.lines().filter(|row| !row.starts_with('#')).map(|row| row.split('\t').nth(1).unwrap())
    };
    let mended =
        second_cells(include_str!("../../suggestions.tsv")).map(|each| each.replace('⏎', "\n"));
    let named =
        second_cells(include_str!("../../habits.tsv")).map(|each| each.replace("\\n", "\n"));
    let (mut offered, mut faults) = (0, Vec::new());
    for text in mended.chain(named).flat_map(|example| variations(&example)).step_by(stride) {
        let panicked = |_| (0, vec![format!("a panic: {text:?}")]);
        let (count, found) = std::panic::catch_unwind(|| trial(&text)).unwrap_or_else(panicked);
        offered += count;
        faults.extend(found);
    }
    assert!(faults.is_empty(), "{} of {offered}:\n{}", faults.len(), faults.join("\n"));
    assert!(offered * stride > 20_000, "{offered}");
}
