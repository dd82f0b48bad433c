//! A trace as a table of a given width.
//!
//! Each variable has a column if they all fit. Otherwise the last column names what changed.

use std::mem::discriminant;

use foldhash::HashSet;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::cells::{Cell, Entry, NO_BREAK, row, wrapped};
use super::steps::{Ending, Remark, Trace};
use crate::diagnostics::{Language, Message, messages};

messages! {
    line_heading() => "line", "línea";
    code_heading() => "code", "código";
    event_heading() => "what happens", "qué pasa";
    note() => "note:", "nota:";
    earlier_rows() => "Earlier rows are left out.", "Se omiten las filas anteriores.";
    too_many_rows(rows) =>
        "The trace stops here, after {rows} rows. To see further, use --last or --watch, or raise --max-rows.",
        "La traza se detiene aquí, tras {rows} filas. Para ver más, usa --last o --watch, o aumenta --max-rows.";
    too_long() =>
        "The trace stops here, since the program does too much to follow. Try it with less data, or without --trace.",
        "La traza se detiene aquí, porque el programa hace demasiado para seguirlo. Prueba con menos datos, o sin --trace.";
    rows_were_cut(mebibytes) =>
        "The table has reached {mebibytes} MiB, so the later rows show only their first line.",
        "La tabla llegó a {mebibytes} MiB, así que las filas posteriores muestran solo su primera línea.";
    ends_well() => "The run goes on, and ends with no failure.", "La ejecución sigue, y termina sin fallos.";
    fails_later(line, failure) =>
        "The run goes on, and fails in line {line}: {failure}.",
        "La ejecución sigue, y falla en la línea {line}: {failure}.";
    goes_on() =>
        "The run goes on, and has not ended after about a second's work.",
        "La ejecución sigue, y no ha terminado tras cerca de un segundo de trabajo.";
}

const USUAL_WIDTH: usize = 80;
const LEAST_WIDTH: usize = 40;
/// Once the table is this long, each row takes one line.
const MOST_BYTES: usize = 16 << 20;
/// So many printed lines surely fill the table, so no more are laid out.
const MOST_PRINTED_LINES: usize = MOST_BYTES / "line  code  prints".len();
const GAP: &str = "  ";
/// The code and the events wrap, but are not made narrower than this for the variables' sake.
const LEAST_TEXT_COLUMN: usize = 19;
/// Variables get their own columns only if none has to be cut below this.
const LEAST_COLUMN: usize = 16;
/// The same for watched variables, whose columns were asked for.
const LEAST_WATCHED_COLUMN: usize = 8;

type Row = Vec<Cell>;

impl Trace {
    /// The table that `slsfmt run --trace` prints, in 80 columns. A failure's diagnostic is not part of it.
    pub fn table(&self, language: Language) -> String {
        self.table_of_width(language, USUAL_WIDTH)
    }

    /// As [`Self::table`], in `width` columns, or in 40 if that is less.
    pub fn table_of_width(&self, language: Language, width: usize) -> String {
        let width = width.max(LEAST_WIDTH);
        let is_watched = !self.watched.is_empty();
        let laid_out = |variables: &[String]| {
            let rows =
                (variables.len() * GAP.len() < width).then(|| self.rows(variables, language))?;
            fitted(&rows, variables.len(), width, is_watched).map(|widths| (rows, widths))
        };
        let variables = if is_watched { &self.watched } else { &self.variables };
        let (rows, widths) =
            laid_out(variables).or_else(|| laid_out(&[])).expect("text fits any width");

        let mut table = String::new();
        if self.starts_late {
            write_text(&mut table, &(earlier_rows().text(language) + "\n"), 0, width);
        }
        write_row(&mut table, &rows[0], &widths);
        write_row(
            &mut table,
            &widths.iter().map(|&width| vec![wrapped(&"-".repeat(width))]).collect(),
            &widths,
        );
        let mut noted = HashSet::default();
        for (row, step) in rows[1..].iter().zip(&self.steps) {
            write_row(&mut table, row, &widths);
            let place = |remark| (step.range.start, discriminant(remark), subject_of(remark));
            for remark in step.remarks.iter().filter(|remark| !noted.contains(&place(remark))) {
                let text = format!("{} {}", note().text(language), remark.text(language));
                write_text(&mut table, &text, widths[0] + 2 * GAP.len(), width);
            }
            noted.extend(step.remarks.iter().map(place));
        }
        let cut = (table.len() > MOST_BYTES).then(|| rows_were_cut(MOST_BYTES >> 20));
        for sentence in cut.into_iter().chain(self.closing_words()) {
            write_text(&mut table, &format!("\n{}", sentence.text(language)), 0, width);
        }
        table
    }

    /// The headings, and then a row for each step.
    fn rows(&self, variables: &[String], language: Language) -> Vec<Row> {
        let [line, code, event] =
            [line_heading(), code_heading(), event_heading()].map(|each| each.text(language));
        let headings = [&line, &code].into_iter().chain(variables).chain([&event]);
        let mut rows = vec![headings.map(|heading| vec![wrapped(heading)]).collect()];
        let mut lines_left = MOST_PRINTED_LINES;
        rows.extend(self.steps.iter().map(|step| row(step, variables, &mut lines_left, language)));
        if rows[1..].iter().all(|row: &Row| row.last().is_some_and(Vec::is_empty)) {
            rows.iter_mut().for_each(|row| drop(row.pop()));
        }
        rows
    }

    /// Why the rows were cut short, and how the run went on.
    fn closing_words(&self) -> impl Iterator<Item = Message> {
        let why = match self.ending {
            Ending::TooManyRows => Some(too_many_rows(self.steps.len())),
            Ending::TooLong => Some(too_long()),
            Ending::Finished | Ending::Failed(_) => None,
        };
        let sequel = self.sequel.as_ref().map(|sequel| match sequel {
            Ending::Finished => ends_well(),
            Ending::Failed(report) => {
                let failure = &report.diagnostics()[0];
                fails_later(failure.start().line, failure.headline())
            }
            Ending::TooManyRows | Ending::TooLong => goes_on(),
        });
        why.into_iter().chain(sequel)
    }
}

/// With the step and the kind of remark, this tells the place that a remark is about.
fn subject_of(remark: &Remark) -> &str {
    match remark {
        Remark::TypeChanged { variable: subject, .. } | Remark::NeverSet { place: subject, .. } => {
            subject
        }
        Remark::FractionDropped { .. } => "",
    }
}

/// The widths of the columns. `None` if one of the `variables` would have too little room.
fn fitted(rows: &[Row], variables: usize, width: usize, is_watched: bool) -> Option<Vec<usize>> {
    let widest = |column: usize| {
        rows.iter().flat_map(|row| &row[column]).map(|entry| entry.text().width()).max()
    };
    let wanted: Vec<_> = (0..rows[0].len()).filter_map(widest).collect();
    let cut_to = |value_limit: usize, text_limit: usize| -> Vec<usize> {
        let limit =
            |column| if (2..2 + variables).contains(&column) { value_limit } else { text_limit };
        wanted.iter().enumerate().map(|(column, &own)| own.min(limit(column))).collect()
    };
    let fits = |widths: &Vec<usize>| {
        widths.iter().sum::<usize>() + GAP.len() * (widths.len() - 1) <= width
    };
    // A value that would be whole in the last column is not cut for the sake of a column of its own.
    let modest = wanted[2..2 + variables].iter().copied().filter(|&own| own <= width / 2);
    let least =
        if is_watched { LEAST_WATCHED_COLUMN } else { modest.fold(LEAST_COLUMN, usize::max) };
    let widest_useful = wanted.iter().copied().max()?.min(width);
    let mut value_limits = (least..=widest_useful.min(width / 2).max(least)).rev();
    let value_limit =
        value_limits.find(|&limit| variables == 0 || fits(&cut_to(limit, LEAST_TEXT_COLUMN)))?;
    (1..=widest_useful).rev().map(|limit| cut_to(value_limit, limit)).find(fits)
}

fn write_row(table: &mut String, row: &Row, widths: &[usize]) {
    let lines_of = |(cell, &width): (&Cell, &usize)| -> Vec<String> {
        let lines = cell.iter().flat_map(|entry| match entry {
            Entry::Wrapped(text) => wrap(text, width),
            Entry::Value { whole, .. } if whole.width() <= width => vec![whole.clone()],
            Entry::Value { part, .. } => vec![cut(part, width)],
        });
        lines.collect()
    };
    let cells: Vec<_> = row.iter().zip(widths).map(lines_of).collect();
    for at in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
        let padded = cells.iter().zip(widths).enumerate().map(|(column, (cell, &width))| {
            let text = cell.get(at).map_or("", String::as_str);
            let padding = " ".repeat(width.saturating_sub(text.width()));
            // Line numbers go on the right.
            if column == 0 { padding + text } else { text.to_owned() + &padding }
        });
        table.push_str(padded.collect::<Vec<_>>().join(GAP).trim_end());
        table.push('\n');
        if table.len() > MOST_BYTES {
            return;
        }
    }
}

fn write_text(table: &mut String, text: &str, margin: usize, width: usize) {
    for line in text.split('\n').flat_map(|line| wrap(line, width - margin)) {
        table.extend([&" ".repeat(margin), &line, "\n"]);
    }
}

/// Breaks at the last space that fits, or else inside a word. Nothing but those spaces is lost.
fn wrap(mut text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    loop {
        let most = fitting(text, width).max(text.chars().next().map_or(0, char::len_utf8));
        let space =
            text.as_bytes()[..text.len().min(most + 1)].iter().rposition(|&byte| byte == b' ');
        let space = space.filter(|&at| at > 0 && most < text.len());
        lines.push(text[..space.unwrap_or(most)].replace(NO_BREAK, " "));
        text = &text[space.map_or(most, |at| at + 1)..];
        if text.is_empty() {
            return lines;
        }
    }
}

fn cut(text: &str, width: usize) -> String {
    if text.width() <= width {
        text.to_owned()
    } else {
        text[..fitting(text, width - 1)].to_owned() + "…"
    }
}

/// How many bytes of `text` fit in `width` columns.
fn fitting(text: &str, width: usize) -> usize {
    let mut used = 0;
    let past = text.char_indices().find(|(_, character)| {
        used += character.width().unwrap_or(0);
        used > width
    });
    past.map_or(text.len(), |(at, _)| at)
}
