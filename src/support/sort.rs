//! One copy of the sort, for every type of item.
//!
//! The standard library's sort is compiled anew for each type and key. Fifty copies of it slow the
//! build and swell the playground, so only the hottest loops have their own.

use std::cmp::Ordering;

/// Each of these sorts is stable.
pub trait Sort<T> {
    fn order_with(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_with(|one, other| key(one).cmp(&key(other)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_with(T::cmp);
    }
}

impl<T> Sort<T> for [T] {
    fn order_with(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if !self.is_sorted_by(|one, other| compare(one, other).is_le()) {
            let sources =
                sorted_places(self.len(), &|one, other| compare(&self[one], &self[other]));
            permute(sources, &mut |one, other| self.swap(one, other));
        }
    }
}

/// For each place, where its item is now.
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<u32> {
    let mut places: Vec<_> = (0..count as u32).collect();
    places.sort_by(|&one, &other| compare(one as usize, other as usize));
    places
}

/// Follows each cycle of `sources` once. A place that is done becomes its own source.
fn permute(mut sources: Vec<u32>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place as u32) as usize;
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[test]
fn it_agrees_with_the_stable_sort_of_the_standard_library() {
    for mut rng in (0..500).map(fastrand::Rng::with_seed) {
        let mut ours: Vec<_> = (0..rng.usize(..40)).map(|at| (rng.u8(..9), at)).collect();
        let mut theirs = ours.clone();
        ours.order_by(|&(key, _)| key);
        theirs.sort_by_key(|&(key, _)| key);
        assert_eq!(ours, theirs);
    }
}
