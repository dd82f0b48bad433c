//! People edit text that is formatted already. One format of that must be enough too.

use fastrand::Rng;
use slsfmt::{Indent, Options, Style};

use super::layout::{in_rows, table};
use super::{formatted, seeds};

/// With a tab stop every four columns. Each Chinese character here takes two.
fn width(text: &str) -> usize {
    text.chars().fold(0, |column, each| match each {
        '\t' => column / 4 * 4 + 4,
        '漢' => column + 2,
        _ => column + 1,
    })
}

fn edit(lines: &mut Vec<String>, rng: &mut Rng) {
    let at = rng.usize(..lines.len());
    let line = lines[at].clone();
    let comment = line.find('#');
    let code = &line[..comment.unwrap_or(line.len())];
    let margin = &line[..line.len() - line.trim_start().len()];
    let gaps: Vec<_> = code.match_indices([',', '[', '(']).map(|(at, _)| at + 1).collect();
    let pad = |rng: &mut Rng| *rng.choice(&[" ", " ", "  ", "   ", "\t"]).unwrap();
    match (rng.u8(..10), comment) {
        (0..2, None) => lines[at] += &format!("{}# trailing", pad(rng)),
        (2, None) => {
            let above =
                lines[at.saturating_sub(1)].split_once('#').map_or(0, |(code, _)| width(code));
            lines[at] += &format!("{}# in line", " ".repeat(above.saturating_sub(width(code))));
        }
        (0..4, Some(_)) => lines.insert(at + 1, format!("{}# continued", " ".repeat(width(code)))),
        (3, None) if at + 1 < lines.len() => {
            lines[at] = line + " " + lines.remove(at + 1).trim_start()
        }
        (4, _) => lines.insert(at, format!("{margin}# above")),
        (5, _) => lines[at].insert_str(0, pad(rng)),
        (6, _) => lines[at] = line[rng.usize(..=margin.len())..].to_owned(),
        (7, _) if code.contains(" = ") => lines[at] = line.replacen(" = ", " =\n", 1),
        _ => {
            if let Some(gap) = rng.choice(gaps) {
                lines[at].insert_str(gap, pad(rng));
            }
        }
    }
}

/// Tables with decimals, one level down, as the layers of a grid are.
fn layers(rng: &mut Rng) -> String {
    let mut cell = || rng.choice(["  1   ", " 20.5 ", "300.25", " -4.0 "]).unwrap();
    let mut layer = || format!("[\n{}, {},\n{}, {}\n]", cell(), cell(), cell(), cell());
    format!("m = [\n{},\n{}\n];", layer(), layer())
}

#[test]
fn edited_text_needs_only_one_format() {
    let mut unstable = Vec::new();
    for seed in seeds(6000) {
        crate::deadline::renew();
        let rng = &mut Rng::with_seed(seed);
        let mut options = Options::default();
        (options.typecheck, options.keep_rows) = (false, Some(true));
        options.style = if seed % 8 == 0 { Style::Course } else { Style::Modern };
        options.line_width = rng.choice([20, 40, 70, 100]);
        options.set_indent(
            rng.choice([0, 0, 1, 2, 3, 4, 8])
                .unwrap()
                .try_into()
                .map_or(Indent::Tab, Indent::Spaces),
        );
        let fresh = match seed % 3 {
            0 => table(seed),
            1 => layers(rng),
            // An edit must not fall inside a string.
            _ => in_rows(seed).replace("x \n y", "xy").replace("\"#;", "\";"),
        };
        let mut text = formatted(&fresh, &options);
        for _ in 0..2 {
            let mut lines: Vec<_> = text.lines().map(str::to_owned).collect();
            (0..rng.usize(1..8)).for_each(|_| edit(&mut lines, rng));
            let edited = lines.join("\n");
            text = formatted(&edited, &options);
            let again = formatted(&text, &options);
            if again != text {
                unstable.push(format!("seed {seed}:\n{edited}\n--\n{text}--\n{again}"));
            }
        }
    }
    let count = unstable.len();
    unstable.sort_by_key(String::len);
    assert!(
        unstable.is_empty(),
        "{count} unstable, such as\n{}",
        unstable[..count.min(9)].join("====\n")
    );
}
