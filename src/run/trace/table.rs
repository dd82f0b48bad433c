//! A trace as a table of 80 columns.
//!
//! Each variable has a column if they all fit. Otherwise the last column names what changed.

use std::fmt::Write;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::steps::{Change, Ending, Step, StepKind, Trace};
use crate::diagnostics::{Language, escaped, messages};

messages! {
    line_heading() => "line", "línea";
    code_heading() => "code", "código";
    event_heading() => "what happens", "qué pasa";
    prints() => "prints", "imprime";
    fails() => "fails", "falla";
    the_end() => "(end)", "(fin)";
    note() => "note:", "nota:";
    too_many_rows(rows) =>
        "The trace stops here, after {rows} rows. To see further, choose variables with --watch, or raise --max-rows.",
        "La traza se detiene aquí, tras {rows} filas. Para ver más, elige variables con --watch, o aumenta --max-rows.";
    too_long() =>
        "The trace stops here, since the program runs too long to follow. Try it with less data, or without --trace.",
        "La traza se detiene aquí, porque el programa es demasiado largo de seguir. Prueba con menos datos, o sin --trace.";
}

const WIDTH: usize = 80;
const GAP: &str = "  ";
/// Variables get their own columns only if no column has to be cut below this.
const LEAST_COLUMN: usize = 20;
/// The same for watched variables, whose columns were asked for.
const LEAST_WATCHED_COLUMN: usize = 8;
/// Of what one step prints.
const MOST_LINES: usize = 3;

/// The lines of each cell.
type Row = Vec<Vec<String>>;

impl Trace {
    /// The table that `slsfmt run --trace` prints. A failure's diagnostic is not part of it.
    pub fn table(&self, language: Language) -> String {
        let (rows, widths) = self.with_own_columns(language).unwrap_or_else(|| {
            let rows = self.rows(&[], language);
            let (widths, _) = fitted(&rows);
            (rows, widths)
        });
        let mut table = String::new();
        let rule = widths.iter().map(|&width| vec!["-".repeat(width)]).collect();
        write_row(&mut table, &rows[0], &widths);
        write_row(&mut table, &rule, &widths);
        let (margin, note) = (widths[0] + GAP.len(), note().text(language));
        for (row, step) in rows[1..].iter().zip(&self.steps) {
            write_row(&mut table, row, &widths);
            for remark in &step.remarks {
                write_wrapped(
                    &mut table,
                    &format!("{note} {}", remark.text(language)),
                    margin + GAP.len(),
                );
            }
        }
        let why_cut = match self.ending {
            Ending::TooManyRows => too_many_rows(self.steps.len()),
            Ending::TooLong => too_long(),
            Ending::Finished | Ending::Failed(_) => return table,
        };
        table.push('\n');
        write_wrapped(&mut table, &why_cut.text(language), 0);
        table
    }

    /// The rows and their widths, if each variable can have a column.
    fn with_own_columns(&self, language: Language) -> Option<(Vec<Row>, Vec<usize>)> {
        let (variables, least) = match self.watched.is_empty() {
            true => (&self.variables, LEAST_COLUMN),
            false => (&self.watched, LEAST_WATCHED_COLUMN),
        };
        let rows = (variables.len() * GAP.len() < WIDTH).then(|| self.rows(variables, language))?;
        let (widths, limit) = fitted(&rows);
        (limit >= least).then_some((rows, widths))
    }

    /// The headings, and then a row for each step.
    fn rows(&self, columns: &[String], language: Language) -> Vec<Row> {
        let [line, code, event] =
            [line_heading(), code_heading(), event_heading()].map(|each| each.text(language));
        let headings = [line, code].into_iter().chain(columns.iter().cloned()).chain([event]);
        let mut rows = vec![headings.map(|heading| vec![heading]).collect()];
        rows.extend(self.steps.iter().map(|step| row(step, columns, language)));
        if rows[1..].iter().all(|row: &Row| row.last().is_some_and(Vec::is_empty)) {
            rows.iter_mut().for_each(|row| drop(row.pop()));
        }
        rows
    }
}

fn row(step: &Step, columns: &[String], language: Language) -> Row {
    let mut row = match step.kind {
        StepKind::Result => vec![Vec::new(), vec![the_end().text(language)]],
        _ => vec![vec![step.line.to_string()], vec![step.code.clone()]],
    };
    let in_own_column = |change: &Change| match &change.path[..] {
        [] => change.value.to_string(),
        path => format!("{} = {}", path.concat(), change.value),
    };
    let changes_of = |name: &String| {
        step.changes.iter().filter(|change| change.variable == *name).map(in_own_column).collect()
    };
    row.extend(columns.iter().map(changes_of));

    let named = step.changes.iter().filter(|_| columns.is_empty());
    let mut events: Vec<_> = named
        .map(|change| format!("{}{} = {}", change.variable, change.path.concat(), change.value))
        .collect();
    let mut printed = step
        .printed
        .split_terminator('\n')
        .map(|line| line.chars().take(WIDTH).collect::<String>());
    events.extend(
        printed.by_ref().take(MOST_LINES).map(|line| format!("{} {line}", prints().text(language))),
    );
    events.extend(printed.next().map(|_| "…".to_owned()));
    match step.kind {
        StepKind::Condition(truth) => events.push(truth.to_string()),
        StepKind::Failure => events.push(fails().text(language)),
        StepKind::Statement | StepKind::Result => {}
    }
    row.push(events);
    row.iter_mut().flatten().for_each(|line| *line = escaped(line).replace('\t', " "));
    row
}

/// The widths of the columns, and the limit to which the widest were cut so that a row fits.
fn fitted(rows: &[Row]) -> (Vec<usize>, usize) {
    let widest = |column: usize| {
        rows.iter().flat_map(|row| &row[column]).map(|line| line.width()).max().unwrap_or(0)
    };
    let wanted: Vec<_> = (0..rows[0].len()).map(widest).collect();
    let cut_to = |limit: usize| wanted.iter().map(move |&width| width.min(limit));
    let gaps = GAP.len() * (wanted.len() - 1);
    let limit =
        (1..=WIDTH).rfind(|&limit| cut_to(limit).sum::<usize>() + gaps <= WIDTH).unwrap_or(1);
    (cut_to(limit).collect(), limit)
}

fn write_row(table: &mut String, row: &Row, widths: &[usize]) {
    for at in 0..row.iter().map(Vec::len).max().unwrap_or(0) {
        let cells = row.iter().zip(widths).enumerate().map(|(column, (cell, &width))| {
            let text = cut(cell.get(at).map_or("", String::as_str), width);
            let padding = " ".repeat(width.saturating_sub(text.width()));
            // Line numbers go on the right.
            if column == 0 { padding + &text } else { text + &padding }
        });
        table.push_str(cells.collect::<Vec<_>>().join(GAP).trim_end());
        table.push('\n');
    }
}

fn write_wrapped(table: &mut String, text: &str, margin: usize) {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ').map(|word| cut(word, WIDTH - margin)) {
        match lines.last_mut().filter(|line| margin + line.width() + 1 + word.width() <= WIDTH) {
            Some(line) => line.extend([" ", &word]),
            None => lines.push(word),
        }
    }
    for line in lines {
        writeln!(table, "{:margin$}{line}", "").expect("a string takes any text");
    }
}

fn cut(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    let mut used = 0;
    let fitting = text.chars().take_while(|character| {
        used += character.width().unwrap_or(0);
        used < width
    });
    fitting.chain(['…']).collect()
}
