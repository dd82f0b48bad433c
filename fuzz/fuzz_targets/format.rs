//! No input panics, formatting is idempotent, and tokens and comments are kept.
#![no_main]

#[path = "../../tests/suite/properties/oracle.rs"]
mod oracle;

use slsfmt::{Code, Indent, Language, Options, Rules, Style};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = options_for(bytes.len());
    let text = String::from_utf8_lossy(bytes);
    let shown = slsfmt::lint(&text, &options).render("fuzz.sls", Language::English);
    assert!(!shown.contains(|each: char| each.is_control() && each != '\n'));

    options.typecheck = false;
    match slsfmt::format_file(bytes, &options) {
        Ok(once) => assert_eq!(slsfmt::format_file(&once, &options).unwrap(), once),
        // The one refusal that is right: Windows-1252 that formatting would turn into valid UTF-8.
        Err(report) if report.to_string().contains("would be read as UTF-8") => {
            assert!(str::from_utf8(bytes).is_err() && bytes.contains(&0xA0));
        }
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

/// The input's length picks the options, so that every byte of it is program text.
fn options_for(length: usize) -> Options {
    let mut options = Options::default();
    options.style = [Style::Classic, Style::Course, Style::Modern][length % 3];
    options.line_width = (length & 1 != 0).then_some(length as u32 % 41);
    options.keep_blank_lines = (length & 32 != 0).then_some(true);
    options.rules = if length & 2 == 0 { Rules::Classic } else { Rules::Course };
    options.flat_else_if = length & 4 != 0;
    options.remove_parens = length & 8 != 0;
    if length & 16 != 0 {
        options.indent = Indent::Spaces(2.try_into().unwrap());
    }
    options
}
