//! Finds the name that a misspelt one probably stands for.

use std::cell::Cell;

/// One file's allowance of comparisons, so that many misspellings among many names stay quick.
pub struct NearNames {
    candidates_left: Cell<usize>,
    distances_left: Cell<usize>,
}

const LONGEST_NAME: usize = 64;

impl Default for NearNames {
    fn default() -> Self {
        Self { candidates_left: Cell::new(5_000_000), distances_left: Cell::new(100_000) }
    }
}

impl NearNames {
    /// The candidate fewest edits away, if it is near enough for a name of this length.
    pub fn find<'s>(
        &self,
        name: &str,
        candidates: impl Iterator<Item = &'s str>,
    ) -> Option<&'s str> {
        let allowed = match name.len() {
            0..=2 => 0,
            3..=5 => 1,
            6..=LONGEST_NAME => 2,
            _ => return None,
        };
        let within_allowance = candidates.take_while(|_| spend(&self.candidates_left));
        let plausible = within_allowance
            .filter(|other| other.len().abs_diff(name.len()) <= allowed && *other != name);
        let scored = plausible.filter_map(|other| Some((self.distance(name, other)?, other)));
        scored
            .filter(|&(distance, _)| distance <= allowed)
            .min_by_key(|&(distance, _)| distance)
            .map(|(_, near)| near)
    }

    /// Edits between two names, letter case aside.
    fn distance(&self, name: &str, other: &str) -> Option<usize> {
        let same = |(left, right): &(&u8, &u8)| left.eq_ignore_ascii_case(right);
        let (left, right) = (name.as_bytes(), other.as_bytes());
        let prefix = left.iter().zip(right).take_while(same).count();
        let (left, right) = (&left[prefix..], &right[prefix..]);
        let suffix = left.iter().rev().zip(right.iter().rev()).take_while(same).count();
        match left.len().max(right.len()) - suffix {
            differing @ (0 | 1) => Some(differing),
            _ => spend(&self.distances_left).then(|| {
                strsim::osa_distance(&name.to_ascii_lowercase(), &other.to_ascii_lowercase())
            }),
        }
    }
}

fn spend(allowance: &Cell<usize>) -> bool {
    allowance.replace(allowance.get().saturating_sub(1)) > 0
}
