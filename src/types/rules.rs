//! The two rule sets, as the points on which they differ.

use crate::options::Rules;

#[derive(Clone, Copy, Debug)]
pub struct RuleSet {
    /// UNKNOWN may be an operand, and joins with any type.
    pub unknown_fits: bool,
    pub reserves_begin_and_end: bool,
    pub adds_strings_to_numbers: bool,
    pub widens_fields_in_vectors: bool,
    pub allows_comment_only_blocks: bool,
}

impl From<Rules> for RuleSet {
    fn from(rules: Rules) -> Self {
        let is_course = rules == Rules::Course;
        Self {
            unknown_fits: is_course,
            reserves_begin_and_end: is_course,
            adds_strings_to_numbers: !is_course,
            widens_fields_in_vectors: is_course,
            allows_comment_only_blocks: !is_course,
        }
    }
}
