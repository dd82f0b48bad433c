"""Makes well-typed, badly laid out SLS programs for the benchmark."""

import random
import re

# Each capital letter in angle brackets is replaced by one of its choices. The first choices of an
# expression hold no further expression, and are the only ones taken at the bottom.
LEAVES = {
    "I": ["count_<N>", "count_<N>", "<N>", "person_<N>.age"],
    "F": ["price_<N>", "<N>.25"],
    "S": ["label_<N>", '"some words"'],
    "B": ["ready_<N>", "count_<N> > <N>"],
    "T": [
        "count_<N>=<I>;",
        "count_<N> += <I>;\n",
        "price_<N> =<F>;\n",
        "label_<N>= <S> ; # what it is called\n",
        "ready_<N> = <B>;\n\n",
        "marks_<N>=[<I>,<I>, <I>];\n",
        "person_<N>={name:<S>,age: <I>};\n",
        "\n# show how far it got\nprint(<S>);  ",
    ],
}
BRANCHES = {
    "I": ["<I>+<I>", "<I> * <I>", "(<I> -  <I>)", "marks_<N>[<I>]", "length(<S>)"],
    "F": ["<F>/ <I>", "<F> + <F>", "(<B>?<F>:<I>)"],
    "S": ["<S>+<S>", "capitalizar(<S>)"],
    "B": ["<I>==<I>", "<B> AND <B>", "<B> OR NOT ready_<N>"],
    "T": [
        "if(<B>){<T><T>}\n",
        "if (<B>) {<T>}else{<T><T>}\n",
        "while(<B>) <T>",
        "for(i=0;i< <I>;i++){<T><T>}\n",
        "do{<T>}while(<B>);\n",
    ],
}
VARIABLES = 20
START = 'count_0=1;price_0=1.5;label_0="";ready_0=true;marks_0=[1];person_0={name:"",age:1};\n'


def expand(symbol: str, depth: int, rng: random.Random) -> str:
    if symbol == "N":
        return str(rng.randrange(VARIABLES))
    branches = depth > 0 and rng.random() < (0.3 if symbol == "T" else 0.6)
    template = rng.choice((BRANCHES if branches else LEAVES)[symbol])

    def part(match: re.Match[str]) -> str:
        starts_expression = symbol == "T" and match[1] != "T"
        return expand(match[1], 2 if starts_expression else depth - 1, rng)

    return re.sub(r"<([A-Z])>", part, template)


def program(size: int, seed: int = 1) -> str:
    """A program of at least `size` bytes."""
    rng = random.Random(seed)
    parts = [START.replace("_0", f"_{number}") for number in range(VARIABLES)]
    length = sum(map(len, parts))
    while length < size:
        parts.append(expand("T", 4, rng))
        length += len(parts[-1])
    return "".join(parts)


def as_javascript(source: str) -> str:
    """The same program, spelled for a JavaScript formatter."""
    words = {"AND": "&&", "OR": "||", "NOT": "!"}

    def respelled(match: re.Match[str]) -> str:
        return "//" + match[0][1:] if match[0].startswith("#") else words.get(match[0], match[0])

    return re.sub(r'"(?:[^"\\]|\\.)*"|#.*|\b(?:AND|OR|NOT)\b', respelled, source)
