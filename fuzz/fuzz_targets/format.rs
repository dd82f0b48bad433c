//! No input panics, formatting is idempotent and keeps tokens and comments, no fix is refused by its
//! gate, and a traced run prints what a plain one does.
#![no_main]

#[path = "../../tests/suite/properties/oracle.rs"]
mod oracle;

use std::ops::ControlFlow;

use slsfmt::{Code, Ending, Indent, Language, Options, Rules, Style, TraceOptions};

const MOST_STEPS: u64 = 2000;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = options_for(bytes.len());
    let text = String::from_utf8_lossy(bytes);
    let linted = slsfmt::lint(&text, &options);
    let shown = linted.render("fuzz.sls", Language::English);
    assert!(!shown.contains(|each: char| each.is_control() && each != '\n'));
    let (_, left) = slsfmt::fix(&text, &options);
    assert!(left.diagnostics().iter().all(|each| each.code() != Code::InternalFault));
    // With errors both would only repeat the search for suggestions, which is the slow part.
    if linted.error_count() == 0 {
        runs_alike_when_traced(&text, &options);
    }

    options.typecheck = false;
    match slsfmt::format_file(bytes, &options) {
        Ok(once) => assert_eq!(slsfmt::format_file(&once, &options).unwrap(), once),
        Err(report) => assert_ne!(report.diagnostics()[0].code(), Code::InternalFault),
    }
    if let Ok(once) = slsfmt::format(&text, &options) {
        let kept = |text| {
            let mut pieces = oracle::pieces(text);
            pieces.retain(|piece| !options.remove_parens || piece != "(" && piece != ")");
            pieces
        };
        assert_eq!(kept(&once), kept(&text));
    }
});

fn runs_alike_when_traced(text: &str, options: &Options) {
    let mut printed = String::new();
    let ending = slsfmt::run(text, options, MOST_STEPS, |piece| {
        printed += piece;
        if printed.len() < 1 << 20 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    let mut wanted = TraceOptions::default();
    wanted.max_steps = MOST_STEPS;
    wanted.max_rows = usize::MAX;
    wanted.last = (text.len() % 5 == 0).then_some(3);
    let Ok(trace) = slsfmt::trace(text, options, &wanted) else { return };
    trace.table_of_width(Language::English, text.len());
    if printed.len() < 1 << 20 && trace.sequel.is_none() {
        assert_eq!(matches!(trace.ending, Ending::Finished), ending.is_ok());
        assert!(printed.ends_with(&trace.output));
    }
}

/// The input's length picks the options, so that every byte of it is program text.
fn options_for(length: usize) -> Options {
    let mut options = Options::default();
    options.style = [Style::Classic, Style::Course, Style::Modern][length % 3];
    options.line_width = (length & 1 != 0).then_some(length as u32 % 41);
    options.keep_blank_lines = (length & 32 != 0).then_some(true);
    options.keep_rows = (length & 64 != 0).then_some(true);
    options.rules = if length & 2 == 0 { Rules::Classic } else { Rules::Course };
    options.flat_else_if = length & 4 != 0;
    options.remove_parens = length & 8 != 0;
    if length & 16 != 0 {
        options.indent = Indent::Spaces(2.try_into().unwrap());
    }
    options
}
