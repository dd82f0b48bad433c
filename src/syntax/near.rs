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
    if typed == other
        || are_numbered_apart(typed, other)
        || typed.len().abs_diff(other.len()) > allowed
    {
        return None;
    }
    let edits = distance(typed, other);
    (edits <= allowed).then_some(edits)
}

/// `nota1` and `nota3`, or `ladoA` and `ladoB`, are two members of one family.
fn are_numbered_apart(one: &str, other: &str) -> bool {
    let digits = |name: &str| name.matches(|each: char| each.is_ascii_digit()).collect::<String>();
    let stem = |name: &'_ str| {
        name.strip_suffix(|last: char| last.is_ascii_uppercase()).map(str::to_owned)
    };
    digits(one) != digits(other)
        || stem(one)
            .is_some_and(|own| own.ends_with(char::is_lowercase) && Some(own) == stem(other))
}
