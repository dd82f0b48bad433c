#!/usr/bin/env python3
"""Measure the release build of slsfmt, as ratios within one run. Needs hyperfine and GNU time."""

import argparse
import json
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import sample_program

PROJECT = Path(__file__).resolve().parent.parent
SLSFMT = shlex.quote(str(PROJECT / "target/release/slsfmt"))
PROGRAMS = PROJECT / "scripts/programs"


def output_of(command: str, status: int = 0) -> bytes:
    """Fails unless the command ends as expected, so that a refusal is never timed as work."""
    run = subprocess.run(shlex.split(command), capture_output=True, check=False)
    if run.returncode != status:
        sys.exit(f"{command}: exit {run.returncode}\n{run.stderr[:500].decode(errors='replace')}")
    return run.stdout


def medians(commands: list[str], rounds: int, runs: int = 1) -> list[float]:
    """The commands take turns, so that a change in the machine's load hits them all alike."""
    times: list[list[float]] = [[] for _ in commands]
    options = ["-N", "--ignore-failure", "--runs", str(runs), "--export-json", "times.json"]
    for _ in range(rounds):
        subprocess.run(["hyperfine", *options, *commands], capture_output=True, check=True)
        for kept, result in zip(times, json.loads(Path("times.json").read_text())["results"]):
            kept += result["times"]
    return [statistics.median(each) for each in times]


def peak_memory(command: str) -> int:
    output_of(f"time -f %M -o peak.txt {command}")
    return int(Path("peak.txt").read_text()) * 1024


def show(measure: str, first: float, second: float, unit: str = "ms") -> None:
    scale = 1e3 if unit == "ms" else 1e-6
    figures = f"{first * scale:.4g} {unit} / {second * scale:.4g} {unit}"
    print(f"| {measure} | {first / second:.2f}× | {figures} |", flush=True)


def one_file(large: str, small: str) -> None:
    Path("large.sls").write_text(large)
    Path("small.sls").write_text(small)
    Path("line.sls").write_text("a=100;if(true)b=100; else b=123;\n")
    ours = f"{SLSFMT} -c large.sls"
    peak = peak_memory(ours)
    others = ["wc -w large.sls", f"{SLSFMT} -c small.sls", f"taskset -c 0 {ours}"]
    whole, words, tenth, one_core = medians([ours, *others], rounds=31)
    show("large file, time against `wc -w`", whole, words)
    show("the same, held to one core", one_core, words)
    show("large file against small file", whole, tenth)
    show("peak memory against the large file", peak, len(large.encode()), "MB")
    line, cat = medians([f"{SLSFMT} -c line.sls", "cat line.sls"], rounds=20, runs=50)
    show("one line, time against `cat`", line, cat)


def other_shapes(large: str) -> None:
    shapes = {
        "large file inside one block": f"{{\n{large}\n}}\n",
        "one sum of the same size": "a = 1" + " + 123" * (len(large) // 6) + ";\n",
    }
    for shape, text in shapes.items():
        Path("shape.sls").write_text(text)
        ours = f"{SLSFMT} -c shape.sls"
        peak = peak_memory(ours)
        time, words = medians([ours, "wc -w shape.sls"], rounds=31)
        show(f"{shape}, time against `wc -w`", time, words)
        show(f"{shape}, peak memory against the file", peak, len(text.encode()), "MB")


def many_files() -> None:
    texts = [sample_program.program(3000, seed) for seed in range(50)]
    for number in range(5000):
        path = Path(f"many/{number // 100}/{number}.sls")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(texts[number % len(texts)])
    commands = [f"{SLSFMT} --check --jobs {jobs} many" for jobs in (1, 2)]
    if output_of(commands[0], status=1).count(b"\n") != 5000:
        sys.exit("not every file was checked")
    one, two = medians(commands, rounds=21)
    show("`--check` on 5,000 files of 3 KB, one job against two", one, two)


def javascript(large: str, tools: Path) -> None:
    Path("large.js").write_text(sample_program.as_javascript(large))
    Path("biome.json").write_text('{"files": {"maxSize": 1000000000}}')
    formatters = {
        "oxfmt": f"{tools}/oxfmt --stdin-filepath large.js",
        "Biome": f"{tools}/biome format --stdin-file-path=large.js",
    }
    commands = [f"sh -c {shlex.quote(each + ' < large.js')}" for each in formatters.values()]
    if any(output_of(each) in (b"", Path("large.js").read_bytes()) for each in commands):
        sys.exit("a JavaScript formatter did not format the file")
    ours, *theirs = medians([f"{SLSFMT} -c large.sls", *commands], rounds=7)
    for name, time in zip(formatters, theirs):
        show(f"large file, {name} against slsfmt", time, ours)


def interpreter() -> None:
    for name in ("loop", "sieve", "sort"):
        python = shlex.join([sys.executable, str(PROGRAMS / "twins.py"), name])
        ours = f"{SLSFMT} run -c {shlex.quote(str(PROGRAMS / f'{name}.sls'))}"
        if output_of(python) != output_of(ours):
            sys.exit(f"the two versions of {name} print different things")
        theirs, time = medians([python, ours], rounds=11)
        show(f"{name}, CPython against `slsfmt run`", theirs, time)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", type=Path, help="a program of 10 MB (default: one is made)")
    parser.add_argument("--small", type=Path, help="a program of 1 MB (default: one is made)")
    parser.add_argument("--js-tools", type=Path, help="a node_modules/.bin with oxfmt and biome")
    arguments = parser.parse_args()
    large = arguments.large.read_text() if arguments.large else sample_program.program(10**7)
    small = arguments.small.read_text() if arguments.small else sample_program.program(10**6)
    tools = arguments.js_tools.resolve() if arguments.js_tools else None

    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=PROJECT, check=True)
    os.environ["LC_ALL"] = "C.UTF-8"
    print("| measure | ratio | medians |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        one_file(large, small)
        other_shapes(large)
        many_files()
        if tools:
            javascript(large, tools)
        interpreter()


if __name__ == "__main__":
    main()
