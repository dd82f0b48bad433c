//! The public library, beyond what its own examples show.

use slsfmt::{Indent, Options, Style};

const CHAIN: &str = "if(true)a=1;\n\nelse if(true)a=2;\n\n\na=3;";

#[test]
fn a_style_brings_its_own_options_and_those_that_are_set_win() {
    let mut options = Options::default();
    options.style = Style::Modern;
    let formatted = slsfmt::format(CHAIN, &options).unwrap();
    assert_eq!(formatted, "if (true)\n    a = 1;\nelse if (true)\n    a = 2;\n\na = 3;\n");
    options.set_indent(Indent::Tab);
    options.set_flat_else_if(false);
    options.keep_blank_lines = Some(false);
    let formatted = slsfmt::format(CHAIN, &options).unwrap();
    assert_eq!(formatted, "if (true)\n\ta = 1;\nelse\n\tif (true)\n\t\ta = 2;\na = 3;\n");
}

#[test]
fn a_large_program_is_formatted_as_its_parts_are() {
    let part = "# head\n\nif(true){a=[1,\n2]; # row\n\n\nb=a;} # end\n\ndo b[0]++;while(false);c=1;   # fmt: skip\n\n";
    for style in [Style::Classic, Style::Modern] {
        let mut options = Options::default();
        options.style = style;
        let one = slsfmt::format(part, &options).unwrap();
        let between = if style == Style::Modern { "\n" } else { "" };
        assert!(
            slsfmt::format(&part.repeat(5000), &options).unwrap() == vec![one; 5000].join(between)
        );
    }
}

#[test]
fn a_mistake_deep_in_a_long_block_is_found() {
    for lines in 2040..2056 {
        let program = format!("if(true){{\n{}b: 2}};", "a=1;\n".repeat(lines));
        assert!(slsfmt::format(&program, &Options::default()).is_err(), "{lines}");
    }
}

/// A long text is parsed in batches, and none may end inside such a line.
#[test]
fn a_skipped_line_is_kept_whole_in_a_long_text() {
    let text = "a=1;b=2;c=3; # fmt: skip\n".repeat(2000);
    assert!(slsfmt::format(&text, &slsfmt::Options::default()).unwrap() == text);
}
