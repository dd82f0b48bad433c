//! The checks. Each file starts with its codes and an example, and holds its own messages.

mod assignment_as_condition;
mod best_left_behind;
mod best_never_changes;
mod changed_copy;
mod changed_too_late;
mod constant_condition;
mod counter_reused;
mod decimal_comma;
mod endless_loop;
mod fails_when_run;
mod identical_branches;
mod idle_directive;
mod indentation;
mod integer_division;
mod last_round_only;
mod misspelt_field;
mod never_entered;
mod never_equal;
mod never_read;
mod no_effect;
mod odd_ordering;
mod overwritten;
mod read_past_end;
mod repeated_test;
mod return_runs_on;
mod returns_at_once;
mod reversed_operator;
mod same_operands;
mod self_assignment;
mod some_path;
mod split_equals;
mod sum_after_text;
mod surprising_power;
mod unreachable;
mod used_up;
mod zero_divisor;
mod zero_product;

use super::evidence::Evidence;
use super::program::Program;
use super::warnings::Warnings;
use crate::syntax::{Part, Tree};

/// The checks that read white space, so that formatting may silence them. No other check may.
pub const OF_THE_LAYOUT: &[fn(&Tree, &mut Warnings)] = &[
    decimal_comma::check,
    idle_directive::check,
    indentation::check,
    return_runs_on::check,
    reversed_operator::check,
    split_equals::check,
];

/// The checks that need only the text, and start from one statement or expression. They all run on
/// one part of the program before the next, so that a large tree passes through the cache once.
const OF_EACH_PART: &[fn(&Program, &Part, &mut Warnings)] = &[
    assignment_as_condition::check,
    best_left_behind::check,
    changed_copy::check,
    changed_too_late::check,
    constant_condition::check,
    counter_reused::check,
    identical_branches::check,
    last_round_only::check,
    no_effect::check,
    overwritten::check,
    repeated_test::check,
    returns_at_once::check,
    self_assignment::check,
    surprising_power::check,
    zero_divisor::check,
    zero_product::check,
];

const STATEMENTS_IN_A_PART: usize = 256;

/// All checks that need only the text.
pub const OF_THE_TEXT: &[fn(&Program, &mut Warnings)] = &[
    |program, warnings| OF_THE_LAYOUT.iter().for_each(|check| check(program.tree, warnings)),
    misspelt_field::check,
    never_read::check,
    |program, warnings| {
        for part in program.tree.parts(STATEMENTS_IN_A_PART) {
            OF_EACH_PART.iter().for_each(|check| check(program, &part, warnings));
        }
    },
    same_operands::check,
];

/// The checks that also need the flow analysis or the trial run.
pub const OF_THE_RUN: &[fn(&Program, &Evidence, &mut Warnings)] = &[
    best_never_changes::check,
    endless_loop::check,
    fails_when_run::check,
    integer_division::check,
    never_entered::check,
    never_equal::check,
    odd_ordering::check,
    read_past_end::check,
    some_path::check,
    sum_after_text::check,
    unreachable::check,
    used_up::check,
];
