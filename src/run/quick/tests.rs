//! `quick` against `general`, on random programs that reach every decoded instruction.

use std::collections::HashSet;
use std::mem::discriminant;
use std::ops::ControlFlow;

use super::Quick;
use super::decoded::Decoded;
use crate::options::Rules;
use crate::run::machine::Machine;
use crate::tac;
use crate::verdict::sound_analysis;

const START: &str = r#"a=3; b=-2; f=0.5; ok=true; s="ab"; t=""; v=[1,2,3]; w=[0.5,1.5]; m=[[1,2],[3,4]];
    names=["x","año"]; r={n:1,s:"r",v:[1,2]}; rs=[r,r]; cube=[m,m]; old=[v];"#;
const END: &str =
    "print({a:a,b:b,f:f,ok:ok,s:s,t:t,v:v,w:w,m:m,names:names,r:r,rs:rs,cube:cube,old:old});";

/// What each capital letter may stand for. The first three choices have no capitals.
const GRAMMAR: [(char, &str); 6] = [
    ('X', "0 1 i%2 i i+1 1-i%2 j-1 (i+j)%2"),
    (
        'I',
        "a i 7 b I+(I) I-(I) (I)*(I) (I)*a+(I) (I)/3 (I)/(j+1) (I)%5 (I)^2 -(I) I+1 I-2 v[X] m[X][X] m[j-1][j-1] m[j-j][i-i] v[i+j] r.n rs[X].n \
           rs[X].v[X] cube[X][X][X] [I,I][X] length(v) length(S) length(m[X]) (B?I:I) (a++) 9223372036854775807",
    ),
    ('F', "f 0.25 -0.0 F+(F) F-(I) (F)*(I) f*(F)+(F) (F)/4 (F)%3 (F)^2 -(F) F-0 F+1 w[X]"),
    (
        'S',
        r#"s t "é" "a_string_that_is_only_just_short_enough_to_fit" S+S S+(I) names[X] r.s rs[X].s"#,
    ),
    ('B', "ok true i<1 I<I I>F F<F I==I F!=F S==S S<S ok==(B) not(B) (B)and(B) v==m[X]"),
    (
        '@',
        "a++; f--; t=s; a=I; b-=I; f=F; ok=B; s=S; t+=S; t=t+S; v[X]=I; v[length(v)]=I; w[X]=F; w[X]=I; m[X][X]=I; m[X][X]+=I; \
           m[X][length(m[0])]=I; m[X]=v; v=m[X]; old[X]=v; r.n=I; r.s+=S; r.v[X]=I; rs[X].n+=I; rs[X].s=S; rs[X]=r; rs[X].v[X]++; \
           r=rs[X]; cube[X][X][X]=I; cube[X]=m; names[X]=S; if(B){@}else{@} if(B){@@} print(S); \
           for(k=0;k<a%3+1;k++)b+=I; for(k=2;k>0;k--)b+=k; for(k=0.5;k<2;k++)f+=k; for(k=0;k<length(v);k++)b+=v[k]; \
           for(k=0;k<5;k+=j)b++;",
    ),
];

fn expanded(template: &str, depth: usize, rng: &mut fastrand::Rng) -> String {
    let expand = |letter| match GRAMMAR.iter().find(|&&(own, _)| own == letter) {
        Some((_, choices)) => {
            let choices: Vec<_> = choices.split_whitespace().collect();
            let choice = choices[rng.usize(..if depth == 0 { 3 } else { choices.len() })];
            expanded(choice, depth.saturating_sub(1), rng)
        }
        None => letter.to_string(),
    };
    template.chars().map(expand).collect()
}

/// What is printed, the number of steps, and the failure.
fn outcome(text: &str, mut before_step: Option<&mut dyn FnMut(&Decoded)>) -> String {
    let analysis =
        sound_analysis(text, Rules::Classic).unwrap_or_else(|report| panic!("{report}\n{text}"));
    let program = tac::lower(&analysis);
    let mut printed = String::new();
    let mut print = |piece: &str| {
        printed += piece;
        ControlFlow::Continue(())
    };
    let mut machine = Machine::new(&program, &analysis, Some(&mut print));
    let decoded = Quick::new(&program).decoded;
    let mut result = Ok(());
    while result.is_ok() && !machine.is_finished() {
        result = match &mut before_step {
            Some(note) => {
                note(&decoded[machine.next]);
                machine.observed_step(&mut ()).map(drop)
            }
            None => machine.advance(100, &mut ()),
        };
    }
    let failure = result.err().and_then(|fault| machine.diagnostic(fault, &analysis.tree));
    let sizes: Vec<_> = machine.variables().map(|(_, value)| value.size()).collect();
    let ending = format!("{} {failure:?} {sizes:?}", machine.steps);
    drop(machine);
    printed + &ending
}

#[test]
fn every_quick_instruction_does_what_the_general_code_does() {
    let mut reached = HashSet::new();
    for seed in 0..1500 {
        let body = expanded("@@@@", 3, &mut fastrand::Rng::with_seed(seed));
        let text = format!("{START} for(i=0;i<3;i++) for(j=1;j<3;j++){{{body}}} {END}");
        let mut note = |instruction: &Decoded| {
            let moves = matches!(instruction, Decoded::Load { moves: true, .. });
            reached.insert((discriminant(instruction), moves));
        };
        assert_eq!(outcome(&text, None), outcome(&text, Some(&mut note)), "{body}");
    }
    // Every variant must be reached, and `Load` in both of its forms.
    let (_, variants) = include_str!("decoded.rs").split_once("pub enum Decoded").unwrap();
    let is_variant = |line: &&str| {
        line.strip_prefix("    ").is_some_and(|name| name.starts_with(char::is_uppercase))
    };
    assert_eq!(reached.len(), variants.lines().filter(is_variant).count() + 1);
}
