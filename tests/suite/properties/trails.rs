//! What a type error says of its cause is held against the generator, the checker and real runs.

use fastrand::Rng;
use slsfmt::{Diagnostic, Label, Language, Options, Rules, Stage};

use super::{dumped, seeds};
use crate::common::printed;

/// A type, with where it may come from, what passes it on from `@`, and what refuses it.
struct Traveller {
    origins: &'static [&'static str],
    operations: &'static [&'static str],
    uses: &'static [&'static str],
}

const TRAVELLERS: [Traveller; 6] = [
    Traveller {
        origins: &["0.5", "-2.", ".25"],
        operations: &[
            "span * @",
            "@ + lo",
            "-@",
            "(lo + @) / 2",
            "ok ? span : @",
            "[lo, @][1]",
            "multiplicacionEscalar(marks, @)[0]",
        ],
        uses: &[
            "print(marks[@]);",
            "marks[@ + 1] = 2;",
            "if (@) lo++;",
            "print(length(@));",
            "rows[0].n = @;",
        ],
    },
    Traveller {
        origins: &["\"21\"", "capitalizar(\"ana\")"],
        operations: &["@ + span", "lo + @", "@ + \"!\"", "(lo, @)"],
        uses: &[
            "print(@ - 1);",
            "print(span * @);",
            "print(@ > 17);",
            "marks[0] = @;",
            "print([span, @]);",
            "print(ok ? @ : 0);",
            "print(@.size1);",
            "print(colineales(marks, [@]));",
        ],
    },
    Traveller {
        origins: &["lo < span", "true", "colineales(marks, marks)"],
        operations: &["NOT @", "@ AND ok", "ok ? @ : @"],
        uses: &["lo += @;", "print(-@);", "print(marks[@]);", "print(\"is \" + @);"],
    },
    Traveller {
        origins: &["7", "length(marks)"],
        operations: &["@ * 2", "1 + @", "@++"],
        uses: &["while (@) lo++;", "print(@[0]);", "print(capitalizar(@));", "print(ok AND @);"],
    },
    Traveller {
        origins: &["[1, 2]", "multiplicacionEscalar(marks, 2)"],
        operations: &["ok ? @ : marks"],
        uses: &["print(@ * 2);", "print(@.age);", "if (@) lo++;"],
    },
    Traveller { origins: &["{age: 3}"], operations: &[], uses: &["print(@ + 1);", "print(@[0]);"] },
];

/// Statements that take a value from `@` into the new variable `#`, and the place that has it then.
const CARRIERS: [(&str, &str); 9] = [
    ("# = @;", "#"),
    ("# = @;", "#"),
    ("if (ok) # = @;", "#"),
    ("for (i = 0; i < 2; i++) # = @;", "#"),
    ("# = {tag: \"t\", part: @};", "#.part"),
    ("#.inner.part = @;\n#.tag = 0.5;", "#.inner.part"),
    ("# = [@];", "#[0]"),
    ("#[0][0] = @;", "#[0][0]"),
    ("#_rows = [{part: @}];\n# = #_rows;", "#[0].part"),
];

const START: &str = "span = 4;\nlo = 0;\nok = span > 1;\nmarks = [6, 9];\nrows = [{n: 1}];\n";
const NAMES: [&str; 7] = ["half", "step", "middle", "pos", "total", "amount", "value"];

/// A program whose last line is refused, and the line and text of the origin.
fn journey(rng: &mut Rng) -> (String, u32, &'static str) {
    let traveller = rng.choice(&TRAVELLERS).unwrap();
    let origin = *rng.choice(traveller.origins).unwrap();
    let mut program = START.to_owned();
    let mut place = origin.to_owned();
    for (at, name) in NAMES.iter().enumerate().take(rng.usize(1..=NAMES.len())) {
        let value = match rng.choice(traveller.operations).filter(|_| at > 0 && rng.bool()) {
            Some(operation) => operation.replace('@', &place),
            None => place.clone(),
        };
        let (statements, next) = match rng.choice(CARRIERS).unwrap() {
            _ if origin == "0.5" && at > 0 && rng.bool() => ("# = 1;\n# += @;", "#"),
            carrier => carrier,
        };
        program += &statements.replace('@', &value).replace('#', name);
        program += rng.choice(["\n", "\n", "\nprint(lo);\n", "\nother = \"x\";\n"]).unwrap();
        place = next.replace('#', name);
    }
    program += &rng.choice(traveller.uses).unwrap().replace('@', &place);
    (program, START.lines().count() as u32 + 1, origin)
}

fn text_under<'p>(label: &Label, program: &'p str) -> &'p str {
    let line = program.lines().nth(label.start().line as usize - 1).unwrap();
    &line[label.start().column as usize - 1..label.end().column as usize - 1]
}

/// The checker's type for `place`, just after the line of `label`.
fn type_after(label: &Label, place: &str, program: &str) -> String {
    let mut lines: Vec<_> = program.lines().take(label.start().line as usize).collect();
    let probe = format!("probe = {};", place.replace('…', "0"));
    lines.push(&probe);
    let symbols = dumped(&lines.join("\n"), Stage::Symbols, |_| {});
    let row = symbols.lines().find(|row| row.starts_with("probe ")).unwrap();
    row["probe".len()..].trim_start().split(['(', '{', ' ']).next().unwrap().to_owned()
}

#[test]
fn an_error_shows_its_origin_in_few_labels_that_have_the_types_of_the_checker() {
    let (mut checked_labels, mut shortened) = (0, 0);
    for mut rng in seeds(600).map(Rng::with_seed) {
        let (program, line, origin) = journey(&mut rng);
        let report = slsfmt::check(&program, &Options::default());
        let shown = report.render("journey", Language::English) + &program;
        let [error] = report.diagnostics() else { panic!("{shown}") };
        assert!(
            error.help(Language::English).is_some() || !error.suggestions().is_empty(),
            "{shown}"
        );
        let labels = error.labels();
        assert!(
            labels
                .iter()
                .any(|each| each.start().line == line && text_under(each, &program) == origin),
            "{shown}"
        );
        let last_line = program.lines().count() as u32;
        let between =
            labels.iter().filter(|each| (line + 1..last_line).contains(&each.start().line));
        assert!(between.count() <= 3, "{shown}");
        assert!(
            !shown.contains("order of the text") && !shown.contains("REGISTER{part"),
            "{shown}"
        );
        shortened += usize::from(shown.contains("not shown"));
        for label in labels {
            let message = label.message(Language::English);
            let Some((place, said)) =
                message.strip_prefix('`').and_then(|rest| rest.split_once("` "))
            else {
                continue;
            };
            let said = said.replace("a vector", "VECTOR").replace("a record", "REGISTER");
            let said = said.split([' ', ',']).nth(1).unwrap();
            assert_eq!(said, type_after(label, place, &program), "{message}\n{shown}");
            checked_labels += 1;
        }
    }
    assert!(
        checked_labels > 1500 && shortened > 50,
        "{checked_labels} and {shortened} prove little"
    );
}

#[test]
fn the_count_of_assignments_that_are_left_out_is_right() {
    for count in 1..12 {
        let copies: String = (0..count).map(|at| format!("a{} = a{at};\n", at + 1)).collect();
        let report =
            slsfmt::check(&format!("a0 = 1;\n{copies}if (a{count});"), &Options::default());
        let messages =
            report.diagnostics()[0].labels().iter().map(|each| each.message(Language::English));
        let told = messages.filter(|each| each.contains(" from ")).map(|each| {
            let left_out =
                each.split_once(", after ").map(|(_, rest)| rest.split(' ').next().unwrap());
            1 + left_out.map_or(0, |number| number.parse::<usize>().unwrap())
        });
        assert_eq!(told.sum::<usize>(), count);
    }
}

/// Branches and loops in which each value is the number of its line, as an INT or as a STRING. `USE`
/// stands for the one statement that needs a number.
fn maze(rng: &mut Rng) -> String {
    fn statements(rng: &mut Rng, depth: usize, lines: &mut Vec<String>) {
        for _ in 0..rng.usize(1..3) {
            let line = lines.len() + 1;
            let condition = *rng.choice(&["a", "b", "NOT a", "i > 0"]).unwrap();
            let parts = match rng.u8(..if depth > 0 { 12 } else { 7 }) {
                0 | 1 => vec![format!("n = {line};")],
                2 | 3 => vec![format!("n = \"{line}\";")],
                4 => vec!["USE".to_owned()],
                5 => vec![rng.choice(["m = n;", "n = m;", "print(n);"]).unwrap().to_owned()],
                6 => vec![if depth < 2 { "return;" } else { "USE" }.to_owned()],
                7 | 8 => {
                    vec![format!("if ({condition}) {{"), "} else {".to_owned(), "}".to_owned()]
                }
                9 | 10 => vec![format!("if ({condition}) {{"), "}".to_owned()],
                _ => vec![
                    format!("for (k{line} = 0; k{line} < 2; k{line}++, i++) {{"),
                    "}".to_owned(),
                ],
            };
            for (at, part) in parts.into_iter().enumerate() {
                if at > 0 {
                    statements(rng, depth - 1, lines);
                }
                lines.push(part);
            }
        }
    }
    let mut lines = vec!["a = A; b = B; i = 0; n = 1; m = 1;".to_owned()];
    (0..2).for_each(|_| statements(rng, 2, &mut lines));
    (lines.join("\n") + "\nUSE")
        .replacen("USE", "HERE", 1)
        .replace("USE", ";")
        .replace("HERE", "USE")
}

fn with_inputs(maze: &str, inputs: u8) -> String {
    let [a, b] = [1, 2].map(|bit| (inputs & bit != 0).to_string());
    maze.replacen("A; b = B", &format!("{a}; b = {b}"), 1)
}

fn label_with<'d>(error: &'d Diagnostic, words: &str) -> Option<&'d Label> {
    error.labels().iter().find(|label| label.message(Language::English).contains(words))
}

#[test]
fn what_is_said_of_paths_holds_in_every_run_and_another_name_changes_no_output() {
    let (mut unreached, mut overruled, mut renamed) = (0, 0, 0);
    for mut rng in seeds(1500).map(Rng::with_seed) {
        let maze = maze(&mut rng);
        let refused = maze.replace("USE", "print(\"use \" + (n - 0));");
        let report = slsfmt::check(&with_inputs(&refused, 0), &Options::default());
        let Some(error) = report.diagnostics().first() else { continue };
        let shown = report.render("maze", Language::English) + &refused;
        // This twin takes any type, so it runs, and prints the line of the value that arrives.
        let twin = maze.replace("USE", "print(\"use \" + n);");
        let outputs = [0, 1, 2, 3].map(|inputs| printed(&with_inputs(&twin, inputs)).unwrap());
        let arrives =
            |line: u32| outputs.iter().any(|each| each.contains(&format!("use {line}\n")));

        let cannot_reach = label_with(error, "cannot reach");
        let is_the_last = label_with(error, "takes the last");
        let is_told =
            error.help(Language::English).is_some_and(|help| help.contains("order of the text"));
        assert_eq!(is_told, cannot_reach.or(is_the_last).is_some(), "{shown}");
        assert!(is_the_last.is_none() || label_with(error, "on another path").is_some(), "{shown}");
        overruled += usize::from(is_the_last.is_some());
        let Some(label) = cannot_reach else { continue };
        unreached += 1;
        // If the label is on a copy, its value is that of some STRING. None of those may arrive.
        let mut texts = (1..).zip(maze.lines()).filter(|(_, line)| line.contains('"'));
        assert!(!arrives(label.start().line) && texts.all(|(line, _)| !arrives(line)), "{shown}");
        let Some(mended) =
            error.suggestions().first().and_then(|best| best.apply(&with_inputs(&refused, 0)))
        else {
            continue;
        };
        for (inputs, output) in (0..).zip(&outputs) {
            let mended = with_inputs(&mended.replacen("false; b = false", "A; b = B", 1), inputs);
            assert_eq!(printed(&mended).as_ref(), Some(output), "{shown}\n{mended}");
        }
        renamed += 1;
    }
    assert!(
        unreached > 30 && overruled > 30 && renamed > 15,
        "{unreached}, {overruled} and {renamed} prove little"
    );
}

/// Swapping two names in a sound program gives type errors of every kind.
#[test]
fn every_type_error_has_help_or_a_suggestion() {
    let mut errors = 0;
    for seed in seeds(300) {
        let rng = &mut Rng::with_seed(seed);
        let program = super::typed::program(seed);
        let middle = rng.usize(..program.len());
        let (from, to) =
            (rng.choice(["a=", "b=", "c="]).unwrap(), rng.choice(["a=", "d="]).unwrap());
        let program = program[..middle].to_owned() + &program[middle..].replace(from, to);
        let mut options = Options::default();
        options.rules = if rng.bool() { Rules::Classic } else { Rules::Course };
        let report = slsfmt::lint(&program, &options);
        for error in
            report.diagnostics().iter().filter(|each| each.code().as_str().starts_with("E02"))
        {
            let has_help = error.help(Language::English).is_some();
            assert!(has_help || !error.suggestions().is_empty(), "{report}\n{program}");
            errors += 1;
        }
    }
    assert!(errors > 100, "{errors} errors prove little");
}
