//! Many short lists of numbers, stored end to end in one vector, as the rows of a sparse matrix
//! are.

pub struct Grouped {
    /// Where each list starts in `items`, and where the last one ends.
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Grouped {
    /// `pairs` gives each item with the index of its list, the same each time that it is called.
    pub fn new<Pairs: Iterator<Item = (usize, u32)>>(
        lists: usize,
        pairs: impl Fn() -> Pairs,
    ) -> Self {
        let mut starts = vec![0; lists + 2];
        pairs().for_each(|(list, _)| starts[list + 2] += 1);
        (2..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        // This is a counting sort. `starts[list + 1]` is now where `list` begins, and serves as its
        // cursor. Once the list is filled, the cursor has reached the start of the next list.
        let mut items = vec![0; starts[lists + 1] as usize];
        pairs().for_each(|(list, item)| {
            items[starts[list + 1] as usize] = item;
            starts[list + 1] += 1;
        });
        starts.pop();
        Self { starts, items }
    }

    /// The items of a list, in the order in which they came.
    pub fn of(&self, list: usize) -> &[u32] {
        &self.items[self.starts[list] as usize..self.starts[list + 1] as usize]
    }

    pub fn lists(&self) -> impl Iterator<Item = &[u32]> {
        (0..self.starts.len() - 1).map(|list| self.of(list))
    }
}
