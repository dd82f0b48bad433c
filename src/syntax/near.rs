//! Tells whether one name may be a slip for another.

const LONGEST_NAME: usize = 64;

/// The edit distance: how many letters must be added, dropped, changed or swapped to make one word
/// into the other. Letter case does not count.
pub fn distance(one: &str, other: &str) -> usize {
    strsim::osa_distance(&one.to_ascii_lowercase(), &other.to_ascii_lowercase())
}

/// Whether two neighbouring letters have changed places, as in `verde` and `vedre`.
pub fn is_swap(one: &str, other: &str) -> bool {
    distance(one, other) == 1 && strsim::levenshtein(one, other) == 2
}

/// The [`distance`] between two names. `None` if the two are the same, or too far apart for a name of that length.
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
    let edits = distance(typed, other);
    (edits <= allowed).then_some(edits)
}
