//! Random programs that parse, whatever their types.

use fastrand::Rng;

const OPERATORS: [&[&str]; 7] =
    [&["OR", "or"], &["AND"], &["==", "!="], &["<", ">"], &["+", "-"], &["*", "/", "%"], &["^"]];
const NAMES: &[&str] = &["a", "b", "total_1", "iffy", "a_name_of_more_than_sixteen_bytes"];
const LEAVES: &[&str] = &[
    "a",
    "b",
    "RES",
    "1",
    "007",
    "1.50",
    ".5",
    "5.",
    "True",
    "\"\"",
    "\"#; \\\"é\\\\\"",
    "\"x \n y\"",
];
const GAPS: &[&str] = &[" ", " ", "  ", "\n", "\t", "\n\n  ", "\r\n", "\u{A0}"];
const COMMENTS: &[&str] =
    &["# note\n", "\n  # own line; \"\n", "#\n", "# trailing \t\n", "# a\n\n# b\n\n"];

struct Generator {
    rng: Rng,
    tokens: Vec<&'static str>,
}

pub fn tokens(seed: u64) -> Vec<&'static str> {
    let mut generator = Generator { rng: Rng::with_seed(seed), tokens: Vec::new() };
    (0..generator.rng.usize(1..4)).for_each(|_| generator.statement(3));
    generator.tokens
}

/// The tokens with random white space and comments between them, and perhaps format directives.
pub fn scattered(seed: u64, with_directives: bool) -> String {
    let mut rng = Rng::with_seed(!seed);
    let mut gap = || match rng.u8(..24) {
        0..3 => rng.choice(COMMENTS).unwrap(),
        3 if with_directives => rng
            .choice(&[
                "\n# fmt: off\n",
                "\n# fmt: on\n",
                " # fmt: on\n",
                " # fmt: off \n",
                " # fmt: skip\n",
                " # fmt: skip why\n",
            ])
            .unwrap(),
        _ => rng.choice(GAPS).unwrap(),
    };
    tokens(seed).into_iter().flat_map(|token| [*gap(), token]).collect::<String>() + gap()
}

impl Generator {
    fn put(&mut self, spaced: &'static str) {
        self.tokens.extend(spaced.split(' '));
    }

    fn pick(&mut self, choices: &[&'static str]) {
        self.tokens.push(self.rng.choice(choices).unwrap());
    }

    /// `S`, `L`, `A` and `T` stand for a statement, list, assignment and ternary; `l` is optional.
    fn expand(&mut self, template: &'static str, depth: usize) {
        for word in template.split(' ') {
            match word {
                "S" => self.statement(depth),
                "L" => self.list(depth),
                "l" if self.rng.bool() => self.list(depth),
                "l" => {}
                "A" => self.assignment(depth),
                "T" => self.ternary(depth),
                "N" => self.pick(NAMES),
                token => self.put(token),
            }
        }
    }

    fn statement(&mut self, depth: usize) {
        let simple = ["L ;", "L ;", "l ;", "return l ;"];
        let compound = [
            "{ S }",
            "{ S S }",
            "if ( L ) S",
            "IF ( L ) S else S",
            "while ( L ) S",
            "do S while ( L ) ;",
            "for ( l ; L ; l ) S",
        ];
        let (templates, depth) = match depth > 0 && self.rng.u8(..3) > 0 {
            true => (&compound[..], depth - 1),
            false => (&simple[..], 2),
        };
        let template = self.rng.choice(templates).unwrap();
        self.expand(template, depth);
    }

    fn list(&mut self, depth: usize) {
        let template = if self.rng.u8(..8) == 0 { "A , A" } else { "A" };
        self.expand(template, depth);
    }

    fn assignment(&mut self, depth: usize) {
        self.ternary(depth);
        if self.rng.u8(..4) == 0 {
            self.pick(&["=", "=", "+=", "-=", "*=", "/="]);
            self.ternary(depth);
        }
    }

    fn ternary(&mut self, depth: usize) {
        self.unary(depth);
        while self.rng.u8(..3) == 0 {
            let level = self.rng.choice(OPERATORS).unwrap();
            self.pick(level);
            self.unary(depth);
        }
        if depth > 0 && self.rng.u8(..10) == 0 {
            self.expand("? L : T", depth - 1);
        }
    }

    fn unary(&mut self, depth: usize) {
        while self.rng.u8(..5) == 0 {
            self.pick(&["-", "+", "--", "++", "NOT"]);
        }
        let primaries = [
            "( L )",
            "( L )",
            "( T )",
            "[ A , A ]",
            "{ N : T }",
            "{ N : T , N : T }",
            "length ( A )",
        ];
        match self.rng.choice(primaries).filter(|_| depth > 0 && self.rng.u8(..3) == 0) {
            Some(template) => self.expand(template, depth - 1),
            None => self.pick(LEAVES),
        }
        while let Some(step) =
            self.rng.choice([". N", "++", "--", "[ T ]"]).filter(|_| self.rng.u8(..6) == 0)
        {
            self.expand(step, depth.saturating_sub(1));
        }
    }
}
