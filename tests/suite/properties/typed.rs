//! Random programs that the checker accepts, and that may still fail on the path that they take.
//!
//! The generator follows the checker: a variable has the type of its last assignment in the text.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Int,
    Float,
    Text,
    Bool,
    Ints,
    Floats,
    Point,
    /// A point that also has the field `z`.
    Solid,
    Points,
}

use Type::*;

const TYPES: [Type; 9] = [Int, Float, Text, Bool, Ints, Floats, Point, Solid, Points];
const NAMES: [&str; 5] = ["a", "b", "c", "d", "e"];

struct Generator {
    rng: Rng,
    types: [Option<Type>; NAMES.len()],
    loops: usize,
}

pub fn program(seed: u64) -> String {
    let mut generator =
        Generator { rng: Rng::with_seed(seed), types: [None; NAMES.len()], loops: 0 };
    let start: String = (0..3).map(|variable| generator.assignment(variable)).collect();
    start + &(0..5).map(|_| generator.statement(2)).collect::<String>()
}

impl Generator {
    fn statement(&mut self, depth: usize) -> String {
        let variable = self.rng.usize(..NAMES.len());
        let template = match self.rng.u8(..if depth > 0 { 12 } else { 7 }) {
            0..3 => return self.assignment(variable),
            3..5 => return self.change(variable),
            5 => format!("print({});", self.types[variable].map_or("0", |_| NAMES[variable])),
            6 => self
                .rng
                .choice(["print(I);", "print(F); # note\n", "print(S);", "print(B);", "print(W);"])
                .unwrap()
                .to_owned(),
            7 => self.rng.choice(["if(B){@@}", "if(B){@}", "if(B){@return;}"]).unwrap().to_owned(),
            8 | 9 => {
                self.rng.choice(["if(B){@}else{@@}", "if(B){@}else if(B){@}"]).unwrap().to_owned()
            }
            kind => {
                self.loops += 1;
                let (counter, rounds) = (format!("i{}", self.loops), self.rng.u8(..4));
                match kind {
                    10 => format!("for({counter}=0;{counter}<{rounds};{counter}++){{@@}}"),
                    _ => format!("{counter}=0;do{{@@}}while(++{counter}<{rounds});"),
                }
            }
        };
        self.expand(&template, depth)
    }

    fn assignment(&mut self, variable: usize) -> String {
        let kept = self.types[variable].filter(|_| self.rng.u8(..3) > 0);
        let ty = kept.unwrap_or_else(|| self.rng.choice(TYPES).unwrap());
        let value = self.value(ty, 2);
        self.types[variable] = Some(ty);
        format!("{}={value};", NAMES[variable])
    }

    fn change(&mut self, variable: usize) -> String {
        let choices: &[(&str, Type)] = match self.types[variable] {
            None => &[("[1]=I;", Ints)],
            Some(Int) => &[("++;", Int), ("-=I;", Int), ("+=F;", Float), ("+=S;", Text)],
            Some(Float) => &[("--;", Float), ("*=I;", Float)],
            Some(Text) => &[("+=I;", Text)],
            Some(Bool) => &[("=B;", Bool)],
            Some(Ints) => &[("[2]=I;", Ints), ("[0]++;", Ints), ("[1]=F;", Floats)],
            Some(Floats) => &[("[0]=I;", Floats), ("[1]+=F;", Floats)],
            Some(Point) => &[(".x+=I;", Point), (".y=S;", Point), (".z=F;", Solid)],
            Some(Solid) => &[(".z--;", Solid)],
            Some(Points) => &[("[1]=P;", Points), ("[0].x=I;", Points), ("[0].y+=S;", Points)],
        };
        let &(template, ty) = self.rng.choice(choices).unwrap();
        let text = NAMES[variable].to_owned() + &self.expand(template, 2);
        self.types[variable] = Some(ty);
        text
    }

    fn value(&mut self, ty: Type, depth: usize) -> String {
        let holders: Vec<_> =
            NAMES.iter().zip(self.types).filter(|&(_, held)| held == Some(ty)).collect();
        if let Some((name, _)) = self.rng.choice(holders).filter(|_| self.rng.u8(..4) > 0) {
            return (*name).to_owned();
        }
        let (leaves, branches): (&[&str], &[&str]) = match ty {
            Int => (
                &["0", "1", "(2)"],
                &[
                    "I+I",
                    "I-(I)",
                    "(I)*(I)",
                    "-(I)",
                    "(V)[0]",
                    "(P).x",
                    "length(S)",
                    "length(W)",
                    "(B?I:I)",
                ],
            ),
            Float => (&["0.5", "2."], &["F+I", "(I)*(F)", "(F)/2", "(W)[1]", "(Q).z", "(B?I:F)"]),
            Text => {
                (&["\"a\"", "\"b c\""], &["S+(I)", "(F)+S", "capitalizar(S)", "(P).y", "(R)[0].y"])
            }
            Bool => (
                &["1<2", "2<1"],
                &[
                    "I<F",
                    "S==S",
                    "V!=W",
                    "P==P",
                    "not(B)",
                    "(B)and(B)",
                    "(B)or B",
                    "colineales(V,W)",
                ],
            ),
            Ints => (
                &["[1,2]"],
                &["[I,I]", "multiplicacionEscalar(V,I)", "multiplicacionEscalar(W,F,B)"],
            ),
            Floats => (&["[0.5]"], &["[I,F]", "(B?V:W)", "multiplicacionEscalar(V,F)"]),
            Point => (&["{x:1,y:\"p\"}"], &["{y:S,x:I}", "(R)[0]", "(B?P:P)"]),
            Solid => (&["{x:1,y:\"q\",z:0.5}"], &["{x:I,y:S,z:F}"]),
            Points => (&["[{x:2,y:\"r\"}]"], &["[P,P]"]),
        };
        let template = self.rng.choice(if depth > 0 { branches } else { leaves }).unwrap();
        self.expand(template, depth)
    }

    /// `@` stands for a statement, and each capital for a value of one type.
    fn expand(&mut self, template: &str, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        let expanded = template.chars().map(|letter| match "IFSBVWPQR".find(letter) {
            Some(index) => self.value(TYPES[index], inner),
            None if letter == '@' => self.statement(inner),
            None => letter.to_string(),
        });
        expanded.collect()
    }
}
