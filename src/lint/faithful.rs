//! The last gate before fixes are written. It reads both texts without the lexer, and tells code from
//! comments and strings in each. All that it shares with the fixes is what can end an operand.

use crate::source::Edit;
use crate::syntax::{ends_in_operand, invisible};

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// Also white space in a comment, and the marks that open and close a comment or a string.
    Code,
    Comment,
    Text,
    /// A `//` after an operand, with the rest of its line. It may be a comment or a division.
    Unclear,
}

/// Each opening quote, with those that may close it.
const QUOTES: [(&str, &str); 3] = [("\"", "\""), ("“”„«", "”“»\""), ("'`´‘’", "'`´‘’")];

/// Whether `after` is `before` with just the `declared` edits, and has the same comments and strings.
pub fn is_faithful(before: &str, after: &str, declared: &[Edit]) -> bool {
    let [old, new] = [before, after].map(|text| text.bytes().zip(roles(text)).collect::<Vec<_>>());
    let mut old = &old[..];
    let mut new = &new[..];
    let mut passed = 0;
    let mut matches = |edit: &Edit| {
        let kept = (edit.span.start as usize).checked_sub(passed)?;
        let is_same = old.split_off(..kept)? == new.split_off(..kept)?;
        let removed = old.split_off(..edit.span.range().len())?;
        let added = new.split_off(..edit.text.len())?;
        passed = edit.span.end as usize;
        let is_declared = added.iter().map(|&(byte, _)| byte).eq(edit.text.bytes());
        Some(is_same && is_declared && outside_code(removed).eq(outside_code(added)))
    };
    declared.iter().all(|edit| matches(edit) == Some(true)) && old == new
}

fn outside_code(bytes: &[(u8, Role)]) -> impl Iterator<Item = &(u8, Role)> {
    bytes.iter().filter(|(_, role)| *role != Role::Code)
}

/// The role of each byte.
fn roles(text: &str) -> Vec<Role> {
    let mut roles = Vec::with_capacity(text.len());
    let mut code = "";
    while let Some(first) = text[roles.len()..].chars().next() {
        let rest = &text[roles.len()..];
        let to_line_end = |mark: usize| rest[mark..].find('\n').unwrap_or(rest.len() - mark);
        // The lengths of the opening mark, the contents and the closing mark.
        let (role, [opening, inside, closing]) = match first {
            '#' => (Role::Comment, [1, to_line_end(1), 0]),
            '/' if rest.starts_with("//") && ends_in_operand(code) => {
                (Role::Unclear, [0, to_line_end(0), 0])
            }
            '/' if rest.starts_with("//") => (Role::Comment, [2, to_line_end(2), 0]),
            '/' if rest.starts_with("/*") => match rest[2..].find("*/") {
                Some(inside) => (Role::Comment, [2, inside, 2]),
                None => (Role::Unclear, [0, rest.len(), 0]),
            },
            _ => (Role::Text, string_at(rest, first).unwrap_or([first.len_utf8(), 0, 0])),
        };
        let role_of = |byte: u8| match role {
            Role::Comment if char::from(byte).is_whitespace() => Role::Code,
            role => role,
        };
        roles.extend(std::iter::repeat_n(Role::Code, opening));
        roles.extend(rest[opening..opening + inside].bytes().map(role_of));
        roles.extend(std::iter::repeat_n(Role::Code, closing));
        if role == Role::Text && !first.is_whitespace() && invisible(first).is_none() {
            code = &text[..roles.len()];
        }
    }
    roles
}

/// The three lengths of the string that `opening` starts. Only `"` may span lines.
fn string_at(rest: &str, opening: char) -> Option<[usize; 3]> {
    let (_, closers) = QUOTES.iter().find(|(openers, _)| openers.contains(opening))?;
    let mark = opening.len_utf8();
    let mut is_escaped = false;
    for (at, each) in rest[mark..].char_indices() {
        if each == '\n' && opening != '"' {
            return Some([mark, at, 0]);
        } else if closers.contains(each) && !is_escaped {
            return Some([mark, at, each.len_utf8()]);
        }
        is_escaped = each == '\\' && !is_escaped;
    }
    Some([mark, rest.len() - mark, 0])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::{Patch, Span};

    const DRAFT: &str = "// notas\nint a = 7; /* uno\ndos */\ns = 'it' + \"b # c\";\nm = a // 2;\n";

    fn edit(old: &str, new: &str) -> Edit {
        let start = DRAFT.find(old).unwrap();
        Edit::replace(Span::new(start, start + old.len()), new)
    }

    fn accepts(edit: Edit) -> bool {
        let patch = Patch::new(vec![edit]).unwrap();
        is_faithful(DRAFT, &patch.apply(DRAFT), patch.edits())
    }

    #[test]
    fn other_marks_and_other_code_are_accepted() {
        for (old, new) in
            [("//", "#"), ("int ", ""), ("/* uno\ndos */", "# uno\n#dos"), ("'it'", "\"it\"")]
        {
            assert!(accepts(edit(old, new)), "{old}");
        }
    }

    #[test]
    fn code_comments_and_strings_cannot_become_each_other() {
        let bad_edits = [
            ("int", "#"),
            ("int a = 7;", "# a = 7;"),
            ("int", "/*"),
            ("int a", "\"a\""),
            ("int ", "\""),
            ("// ", ""),
            ("notas\n", "notas "),
            ("// notas", ""),
            ("/* uno\ndos */", "# uno\ndos"),
            ("'it'", "it"),
            ("'it'", "\"is\""),
            ("'it'", "# it"),
            ("\"b", "b"),
            (" c", "c"),
            ("// 2", "# 2"),
        ];
        for (old, new) in bad_edits {
            assert!(!accepts(edit(old, new)), "`{old}` as `{new}`");
        }
    }

    #[test]
    fn a_change_that_was_not_declared_is_refused() {
        let declared = [edit("int ", "")];
        let mended = DRAFT.replace("int ", "");
        assert!(is_faithful(DRAFT, &mended, &declared));
        for after in
            [DRAFT, &mended.replace('7', "8"), &format!("{mended};"), mended.trim_end(), ""]
        {
            assert!(!is_faithful(DRAFT, after, &declared), "{after}");
        }
        assert!(!is_faithful(DRAFT, &DRAFT.replace("int", "let"), &[edit("int", "var")]));
    }
}
