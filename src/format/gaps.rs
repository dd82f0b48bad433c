//! A quick proof that two texts hold the same tokens, for the usual case. It reads bytes, and
//! shares no code with the lexer or the writer.

use crate::limits::SECOND_THREAD_BYTES;
use crate::source::line_end;
use crate::support::threads;
use crate::syntax::is_space;

const SPACE: u8 = 1;
/// The class bit of a byte that may be part of a name or a number.
const WORD: u8 = 2;
/// The class bits of the first and second byte of a two-byte operator, foreign ones included.
const LEADS: u8 = 4;
const FOLLOWS: u8 = 8;

static CLASSES: [u8; 256] = {
    let mut table = [0; 256];
    let mut index = 0;
    while index < table.len() {
        table[index] = match index as u8 {
            b' ' | b'\t' | b'\n' => SPACE,
            b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b'.' | 0x80.. => WORD,
            b'=' | b'+' | b'-' | b'*' | b'/' => LEADS | FOLLOWS,
            b'!' | b'<' | b'>' => LEADS,
            _ => 0,
        };
        index += 1;
    }
    table
};

/// Whether `written` differs from the valid program `original` only in harmless white space. If it
/// returns false, the caller must compare the tokens.
pub fn differs_only_in_safe_gaps(original: &str, written: &str) -> bool {
    let cuts = (original.len() >= SECOND_THREAD_BYTES).then(|| middles(original, written));
    let Some((here, there)) = cuts.flatten() else { return walk(original, written) };
    let (first_half, second_half) = threads::both(
        original.len(),
        || walk(&original[..here], &written[..there]),
        || walk(&original[here..], &written[there..]),
    );
    first_half && second_half
}

/// A matching line start after a `;` in each text, so that two threads can check a half each. If it
/// lies inside a string, the first half fails.
fn middles(original: &str, written: &str) -> Option<(usize, usize)> {
    let old = original.as_bytes();
    let new = written.as_bytes();
    let half = original.len() / 2;
    let here = half + memchr::memmem::find(&old[half..], b";\n")?;
    let there =
        memchr::memchr_iter(b';', new).nth(memchr::memchr_iter(b';', &old[..here]).count())?;
    (new.get(there + 1) == Some(&b'\n')).then_some((here + 2, there + 2))
}

fn walk(original: &str, written: &str) -> bool {
    let (old, new) = (original.as_bytes(), written.as_bytes());
    let (mut here, mut there) = (0, 0);
    let mut end_of_code = next_string_or_comment(old, 0);
    loop {
        let pairs = old[here..end_of_code].iter().zip(&new[there..]);
        let same = pairs.take_while(|(ours, theirs)| ours == theirs).count();
        (here, there) = (here + same, there + same);
        let (gap, new_gap) = (gap_at(old, here), gap_at(new, there));
        let Some(&next) = old.get(here + gap) else { return there + new_gap == new.len() };
        if gap + new_gap > 0 {
            if gap_matters(&old[..here], next, gap.min(new_gap)) {
                return false;
            }
            (here, there) = (here + gap, there + new_gap);
        } else if here == end_of_code
            && let Some(length) = same_string_or_comment(&original[here..], &written[there..])
        {
            (here, there) = (here + length, there + length);
            end_of_code = next_string_or_comment(old, here);
        } else {
            return false;
        }
    }
}

#[inline(always)]
fn gap_at(text: &[u8], start: usize) -> usize {
    text[start..].iter().take_while(|&&byte| CLASSES[usize::from(byte)] == SPACE).count()
}

fn next_string_or_comment(text: &[u8], start: usize) -> usize {
    memchr::memchr2(b'"', b'#', &text[start..]).map_or(text.len(), |distance| start + distance)
}

/// Whether a gap that differs in the two texts can change how its neighbours are lexed. `least` is
/// the smaller of its sizes.
#[inline(always)]
fn gap_matters(before: &[u8], right: u8, least: usize) -> bool {
    let Some(&left) = before.last() else { return false };
    let (ours, theirs) = (CLASSES[usize::from(left)], CLASSES[usize::from(right)]);
    let may_pair = ours & LEADS != 0 && theirs & FOLLOWS != 0;
    let pairs = may_pair && (right == b'=' || right == left || (left, right) == (b'/', b'*'));
    // A line end may lie inside `==`, so there the kind of gap matters too.
    right == b'=' && before.trim_ascii_end().ends_with(b"=")
        || least == 0 && (ours & theirs & WORD != 0 || pairs)
}

/// The length of the string or comment with which both texts start, if it is the same.
fn same_string_or_comment(old: &str, new: &str) -> Option<usize> {
    if old.starts_with('#') {
        let [ours, theirs] =
            [old, new].map(|text| text[..line_end(text, 0)].trim_end_matches(is_space));
        return (ours == theirs).then_some(ours.len());
    }
    let mut end = 1;
    loop {
        end += memchr::memchr2(b'"', b'\\', old.as_bytes().get(end..)?)?;
        if old.as_bytes()[end] == b'"' {
            return new.starts_with(&old[..=end]).then_some(end + 1);
        }
        end += 2;
    }
}
