//! Tells whether a program is too large to hold, without holding it.

use super::lexer::Lexer;
use crate::limits::BYTES_PER_TOKEN;

const TOKENS_AT_A_TIME: usize = 4096;

/// A comment and a line end each count as one, and so do every
/// [`BYTES_PER_TOKEN`] bytes.
pub fn has_more_tokens(text: &str, most: usize) -> bool {
    let mut count = text.len() / BYTES_PER_TOKEN;
    if count + text.len() < most {
        return false;
    }
    count += memchr::memchr_iter(b'\n', text.as_bytes()).count();
    let (mut lexer, mut tokens, mut comments) = (Lexer::new(text), Vec::new(), Vec::new());
    while count <= most && !lexer.is_finished() {
        lexer.read_up_to(TOKENS_AT_A_TIME, &mut tokens, &mut comments);
        count += tokens.drain(..).len() + comments.drain(..).len();
        count += lexer.take_repairs().foreign_comments;
    }
    count > most
}
