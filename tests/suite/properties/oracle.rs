//! Splits a valid program into tokens and comments, sharing no code with the lexer.

/// The tokens and comments of `text`, in order. Comments lose their trailing white space.
pub fn pieces(text: &str) -> Vec<String> {
    let is_space = |each: char| " \t\n\x0B\x0C\u{A0}".contains(each);
    let text =
        text.strip_prefix('\u{FEFF}').unwrap_or(text).replace("\r\n", "\n").replace('\r', "\n");
    let mut rest = text.trim_start_matches(is_space);
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        let (piece, after) = rest.split_at(length_of_first(rest));
        pieces
            .push(if piece == "=\n=" { "==" } else { piece.trim_end_matches(is_space) }.to_owned());
        rest = after.trim_start_matches(is_space);
    }
    pieces
}

fn length_of_first(text: &str) -> usize {
    let run = |from: usize, fits: fn(&u8) -> bool| {
        from + text.as_bytes()[from..].iter().take_while(|byte| fits(byte)).count()
    };
    match text.as_bytes() {
        [b'#', ..] => run(0, |&byte| byte != b'\n'),
        [b'"', inside @ ..] => {
            let mut is_escaped = false;
            let closing = inside.iter().position(|&byte| {
                let closes = byte == b'"' && !is_escaped;
                is_escaped = byte == b'\\' && !is_escaped;
                closes
            });
            closing.expect("a valid string is closed") + 2
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let whole = run(0, u8::is_ascii_digit);
            if text[whole..].starts_with('.') { run(whole + 1, u8::is_ascii_digit) } else { whole }
        }
        [first, ..] if first.is_ascii_alphabetic() => {
            run(0, |&byte| byte.is_ascii_alphanumeric() || byte == b'_')
        }
        [b'=', b'\n', b'=', ..] => 3,
        [b'+', b'+', ..]
        | [b'-', b'-', ..]
        | [b'=' | b'!' | b'+' | b'-' | b'*' | b'/', b'=', ..] => 2,
        _ => 1,
    }
}
