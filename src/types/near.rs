//! Tells whether one name may be a slip for another.

const LONGEST_NAME: usize = 64;

/// How many letters must be added, dropped, changed or swapped to make `typed` into `other`, letter
/// case aside. `None` if the two are the same, or too far apart for a name of that length.
pub fn edits_between(typed: &str, other: &str) -> Option<usize> {
    let allowed = match typed.len() {
        0..=2 => 0,
        3..=5 => 1,
        6..=LONGEST_NAME => 2,
        _ => return None,
    };
    if typed == other || typed.len().abs_diff(other.len()) > allowed {
        return None;
    }
    let edits = strsim::osa_distance(&typed.to_ascii_lowercase(), &other.to_ascii_lowercase());
    (edits <= allowed).then_some(edits)
}
