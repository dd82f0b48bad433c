//! The grammar in docs/language.md describes just what the parser accepts.

use std::collections::{BTreeSet, HashMap};
use std::iter::Peekable;
use std::str::SplitWhitespace;

use fastrand::Rng;
use slsfmt::Stage;

use super::{dumped, parses, seeds};

/// Each kind of token that the grammar names, with an example.
const KINDS: [(&str, &str); 7] = [
    ("NAME", "a"),
    ("SYSTEM", "res"),
    ("BUILTIN", "length"),
    ("INT", "1"),
    ("FLOAT", "2.5"),
    ("STRING", "\"s\""),
    ("COMMENT", "# note\n"),
];

enum Part {
    /// A quoted token or a kind.
    Token(&'static str),
    Rule(&'static str),
    /// Alternatives, each of them a sequence.
    Choice(Vec<Vec<Part>>),
    Optional(Box<Part>),
    Repeated(Box<Part>),
}

struct Grammar(HashMap<&'static str, Part>);

type Words = Peekable<SplitWhitespace<'static>>;
type Ends = BTreeSet<usize>;

impl Grammar {
    fn of_the_manual() -> Self {
        let page = include_str!("../../../docs/language.md");
        let listing = page.split_once("```ebnf").unwrap().1.split_once("```").unwrap().0;
        let mut words = listing.split_whitespace().peekable();
        let mut rules = HashMap::new();
        while let Some(name) = words.next() {
            assert_eq!(words.next(), Some("="), "{name}");
            assert!(rules.insert(name, choice(&mut words, ";")).is_none(), "{name}");
        }
        Self(rules)
    }

    /// Longer alternatives are likely at first, and rare once the sentence is long or deep.
    fn generate(&self, part: &Part, depth: u32, rng: &mut Rng, sentence: &mut Vec<&'static str>) {
        let goes_on = |rng: &mut Rng, length| depth < 90 && length < 40 && rng.u8(..6) == 0;
        match part {
            Part::Token(token) => sentence.push(token),
            Part::Rule(name) => self.generate(&self.0[name], depth + 1, rng, sentence),
            Part::Choice(alternatives) => {
                for part in rng.choice(alternatives).unwrap() {
                    self.generate(part, depth + 1, rng, sentence);
                }
            }
            Part::Optional(inner) if rng.bool() && sentence.len() < 40 => {
                self.generate(inner, depth, rng, sentence)
            }
            Part::Optional(_) => {}
            Part::Repeated(inner) => {
                while goes_on(rng, sentence.len()) {
                    self.generate(inner, depth, rng, sentence);
                }
            }
        }
    }

    fn sentence(&self, rng: &mut Rng) -> Vec<&'static str> {
        loop {
            let mut sentence = Vec::new();
            self.generate(&Part::Rule("program"), 0, rng, &mut sentence);
            if sentence.len() > 1 || rng.u8(..100) == 0 {
                return sentence;
            }
        }
    }

    fn derives(&self, sentence: &[&str]) -> bool {
        let mut deriver = Deriver { grammar: self, sentence, known: HashMap::new() };
        deriver.ends(&Part::Rule("program"), 0).contains(&sentence.len())
    }
}

fn choice(words: &mut Words, closing: &str) -> Part {
    let mut alternatives = vec![Vec::new()];
    loop {
        let part = match words.next().expect(closing) {
            word if word == closing => return Part::Choice(alternatives),
            "|" => {
                alternatives.push(Vec::new());
                continue;
            }
            "(" => choice(words, ")"),
            "[" => Part::Optional(choice(words, "]").into()),
            "{" => Part::Repeated(choice(words, "}").into()),
            word if word.starts_with(char::is_lowercase) => Part::Rule(word),
            word => Part::Token(word.trim_matches('"')),
        };
        alternatives.last_mut().unwrap().push(part);
    }
}

/// Tries every alternative, so it owes nothing to the parser's choices.
struct Deriver<'a> {
    grammar: &'a Grammar,
    sentence: &'a [&'a str],
    known: HashMap<(&'a str, usize), Ends>,
}

impl Deriver<'_> {
    /// Every place at which `part` may end, if it starts at `start`.
    fn ends(&mut self, part: &Part, start: usize) -> Ends {
        match part {
            Part::Token(token) if self.sentence.get(start) == Some(token) => [start + 1].into(),
            Part::Token(_) => Ends::new(),
            Part::Rule(name) => self.known.get(&(*name, start)).cloned().unwrap_or_else(|| {
                let ends = self.ends(&self.grammar.0[name], start);
                self.known.insert((name, start), ends.clone());
                ends
            }),
            Part::Choice(alternatives) => {
                let through = |parts: &Vec<Part>| {
                    parts.iter().fold([start].into(), |starts, part| self.ends_from(part, &starts))
                };
                alternatives.iter().flat_map(through).collect()
            }
            Part::Optional(inner) => &self.ends(inner, start) | &[start].into(),
            Part::Repeated(inner) => {
                let (mut all, mut latest) = (Ends::new(), Ends::from([start]));
                while !latest.is_empty() {
                    all.extend(&latest);
                    latest = &self.ends_from(inner, &latest) - &all;
                }
                all
            }
        }
    }

    fn ends_from(&mut self, part: &Part, starts: &Ends) -> Ends {
        starts.iter().flat_map(|&start| self.ends(part, start)).collect()
    }
}

fn example_of(kind: &str) -> Option<&'static str> {
    KINDS.iter().find(|each| each.0 == kind).map(|each| each.1)
}

fn spelled(sentence: &[&str]) -> String {
    sentence.iter().map(|token| example_of(token).unwrap_or(token)).collect::<Vec<_>>().join(" ")
}

/// The tokens of a program that parses, as the grammar writes them.
fn sentence_of(program: &str) -> Vec<String> {
    let mut sentence: Vec<String> = Vec::new();
    for line in dumped(program, Stage::Tokens, |wanted| wanted.kinds = true).lines() {
        let (kind, text) = line.split_once(' ').unwrap();
        let word = text.trim().trim_matches(['<', '>']);
        let token = match kind {
            "KEYWORD" if ["and", "or", "not"].contains(&word) => word.to_uppercase(),
            "KEYWORD" => word.to_owned(),
            "OPERATOR" | "PUNCTUATION" => text.trim().to_owned(),
            _ => kind.to_owned(),
        };
        if matches!(
            (sentence.last().map(|last| &**last), &*token),
            (None, "EOF") | (Some("{"), "}")
        ) {
            sentence.push("COMMENT".to_owned());
        }
        sentence.extend((kind != "EOF").then_some(token));
    }
    sentence
}

#[test]
fn the_parser_accepts_every_sentence_of_the_grammar() {
    let grammar = Grammar::of_the_manual();
    let mut used = BTreeSet::new();
    for seed in seeds(2000) {
        let sentence = grammar.sentence(&mut Rng::with_seed(seed));
        assert!(parses(&spelled(&sentence)), "{}", spelled(&sentence));
        used.extend(sentence);
    }
    assert_eq!(used.len(), KINDS.len() + 11 + 28, "kinds, keywords and symbols: {used:?}");
}

#[test]
fn the_grammar_derives_every_program_that_passes() {
    let grammar = Grammar::of_the_manual();
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/PASA")).unwrap();
    let mut count = 0;
    for path in folder.map(|entry| entry.unwrap().path()) {
        let sentence = sentence_of(&std::fs::read_to_string(&path).unwrap());
        assert!(
            grammar.derives(&sentence.iter().map(|each| &**each).collect::<Vec<_>>()),
            "{path:?}"
        );
        count += 1;
    }
    assert!(count > 10);
}

#[test]
fn the_grammar_and_the_parser_agree_on_a_sentence_with_one_token_changed() {
    let grammar = Grammar::of_the_manual();
    let mut accepted = 0;
    for seed in seeds(600) {
        let mut rng = Rng::with_seed(seed);
        let mut sentence = grammar.sentence(&mut rng);
        let other = rng.clone().choice(grammar.sentence(&mut rng)).unwrap();
        let at = rng.usize(..sentence.len());
        sentence.splice(at..at + usize::from(rng.bool()), rng.bool().then_some(other));
        if !sentence.contains(&"COMMENT") {
            let text = spelled(&sentence);
            assert_eq!(grammar.derives(&sentence), parses(&text), "{text}");
            accepted += usize::from(parses(&text));
        }
    }
    assert!(accepted > 50);
}

#[test]
fn each_rule_is_a_function_of_the_parser() {
    let parser = [
        include_str!("../../../src/syntax/statement.rs"),
        include_str!("../../../src/syntax/expression.rs"),
    ]
    .concat();
    let levels = ["and", "equality", "comparison", "sum", "product", "power"];
    for name in Grammar::of_the_manual().0.keys().filter(|name| !levels.contains(name)) {
        assert!(
            ["(", "<"].iter().any(|next| parser.contains(&format!("fn {name}{next}"))),
            "{name}"
        );
    }
}
