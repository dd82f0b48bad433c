#!/usr/bin/env python3
"""Measure the release build of slsfmt, as ratios within one run. See docs/performance.md."""

import argparse
import json
import os
import resource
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
FIVE_MISTAKES = [(");", ";"), (";\n", "\n"), ("length(", "len("), ("==", "="), ("print", "pirnt")]


def output_of(command: str, status: int = 0) -> bytes:
    """Fails unless the command ends as expected, so that a refusal is never timed as work."""
    run = subprocess.run(shlex.split(command), capture_output=True, check=False)
    if run.returncode != status:
        sys.exit(f"{command}: exit {run.returncode}\n{run.stderr[:500].decode(errors='replace')}")
    return run.stdout


def medians(
    commands: list[str], rounds: int, runs: int = 1, prepare: str = "rm -f out.sls"
) -> list[float]:
    """The commands take turns, so that a change in the machine's load hits them all alike."""
    times: list[list[float]] = [[] for _ in commands]
    options = ["-N", "--ignore-failure", "--runs", str(runs), "--export-json", "times.json"]
    # An output file that is already right would not be written again.
    options += ["--prepare", prepare]
    for _ in range(rounds):
        subprocess.run(["hyperfine", *options, *commands], capture_output=True, check=True)
        for kept, result in zip(times, json.loads(Path("times.json").read_text())["results"]):
            kept += result["times"]
    return [statistics.median(each) for each in times]


def peak_memory(command: str, status: int = 0) -> int:
    output_of(f"time -f %M -o peak.txt {command}", status)
    return int(Path("peak.txt").read_text().split()[-1]) * 1024


def instructions(command: str, status: int = 0) -> int:
    """Unlike a time, this count hardly moves from one run to the next."""
    Path("out.sls").unlink(missing_ok=True)
    output_of(
        f"valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts {command}", status
    )
    return int(Path("counts").read_text().split("summary:")[1].split()[0])


def show(measure: str, first: float, second: float, unit: str = "ms") -> None:
    scale = {"ms": 1e3, "s": 1, "MB": 1e-6, "processes": 1, "million": 1e-6}[unit]
    figures = f"{first * scale:.4g} {unit} / {second * scale:.4g} {unit}"
    print(f"| {measure} | {first / second:.2f}× | {figures} |", flush=True)


def one_file(large: str, small: str) -> None:
    Path("large.sls").write_text(large)
    Path("small.sls").write_text(small)
    Path("line.sls").write_text("a=100;if(true)b=100; else b=123;\n")
    ours = f"{SLSFMT} -c large.sls"
    peak = peak_memory(ours)
    others = ["wc -w large.sls", f"{SLSFMT} -c small.sls"]
    modes = {
        "`-c input` on one core": (f"taskset -c 0 {ours}", 0),
        "`-c input -o output`": (f"{ours} -o out.sls", 0),
        "`--style modern`": (f"{ours} --style modern", 0),
        "`lint`": (f"{SLSFMT} lint large.sls", 1),
    }
    for command, status in modes.values():
        output_of(command, status)
    commands = [command for command, _ in modes.values()]
    whole, words, tenth, *times = medians([ours, *others, *commands], rounds=31)
    show("`-c input` against `wc -w`", whole, words)
    for mode, time in zip(modes, times):
        show(f"{mode} against `wc -w`", time, words)
    show("large file against small file", whole, tenth)
    show("peak memory against the large file", peak, len(large.encode()), "MB")
    lint_peak = peak_memory(f"{SLSFMT} lint large.sls", status=1)
    show("peak memory of `lint` against the large file", lint_peak, len(large.encode()), "MB")
    line, cat = medians([f"{SLSFMT} -c line.sls", "cat line.sls"], rounds=20, runs=50)
    show("one line, time against `cat`", line, cat)


def counted(medium: str) -> None:
    Path("medium.sls").write_text(medium)
    words = instructions("wc -w medium.sls")
    for mode, arguments, status in (
        ("-c input", "-c medium.sls", 0),
        ("-c input -o output", "-c medium.sls -o out.sls", 0),
        ("--style modern", "-c medium.sls --style modern", 0),
        ("lint", "lint medium.sls", 1),
    ):
        ours = instructions(f"{SLSFMT} {arguments}", status)
        show(f"instructions of `{mode}` against `wc -w`", ours, words, "million")


def rewriting() -> None:
    """`-o` onto another file does all that `--write` does but look for erased warnings."""
    commands = [f"{SLSFMT} --write -q copy.sls", f"{SLSFMT} -c copy.sls -o out.sls"]
    prepare = "sh -c 'cp large.sls copy.sls; cp large.sls out.sls'"
    output_of(prepare)
    output_of(commands[0])
    write, output = medians(commands, rounds=21, prepare=prepare)
    show("`--write` against `-c input -o output`", write, output)


def lint_of_small_programs() -> None:
    programs = sorted((PROJECT / "tests/correct").glob("*.sls"))
    correct = ""
    while len(correct) < 2000:
        correct += programs.pop().read_text()
    draft = correct
    for right, typed in FIVE_MISTAKES:
        if right not in draft:
            sys.exit(f"the short program has no {right!r} to get wrong")
        draft = draft.replace(right, typed, 1)
    for kind, text in (("correct", correct), ("with five mistakes", draft)):
        Path("short.sls").write_text(text)
        lint, cat = medians([f"{SLSFMT} lint short.sls", "cat short.sls"], rounds=10, runs=50)
        show(f"`lint` of 2 KB, {kind}, against `cat`", lint, cat)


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


def hooks() -> None:
    """It works in the files that `many_files` has made."""
    os.chdir("many")
    identity = "-c user.name=benchmark -c user.email=benchmark@example.invalid"
    for command in ("git init", "git add --all", f"git {identity} commit -m start"):
        output_of(command)
    for name, flags in (("checking", ""), ("formatting", "--write")):
        output_of(f"{SLSFMT} install-hook {flags}")
        Path(".git/hooks/pre-commit").rename(f".git/{name}")
    path = f"{PROJECT / 'target/release'}:{os.environ['PATH']}"
    commands = [
        shlex.join(["env", f"PATH={path}", f".git/{n}"]) for n in ("formatting", "checking")
    ]
    stage = "sh -c 'echo a=1\\; > 0/0.sls; git add 0/0.sls'"
    output_of(stage)
    output_of(commands[1], status=1)
    if b"0/0.sls" not in output_of(commands[0]):
        sys.exit("the hook did not format the file")
    formatting, checking = medians(commands, rounds=31, prepare=stage)
    show("formatting hook against checking hook, 1 staged file of 5,000", formatting, checking)

    def git_processes(files: int) -> int:
        for number in range(files):
            Path(f"0/{number}.sls").write_text(f"a={number};")
        output_of("git add 0")
        trace = Path(".git/trace").resolve()
        trace.write_text("")
        output_of(f"env GIT_TRACE={trace} {commands[0]}")
        return trace.read_text().count("trace: built-in: git")

    hundred, one = git_processes(100), git_processes(1)
    show("git processes of the formatting hook, 100 files against 1", hundred, one, "processes")
    os.chdir("..")


def javascript(large: str, tools: Path) -> None:
    Path("large.js").write_text(sample_program.as_javascript(large))
    theirs = f"sh -c {shlex.quote(f'{tools}/oxfmt --stdin-filepath large.js < large.js')}"
    if output_of(theirs) in (b"", Path("large.js").read_bytes()):
        sys.exit("oxfmt did not format the file")
    # oxfmt uses one core for one file, so a host that withholds the other slows only slsfmt.
    modern = f"{SLSFMT} -c large.sls --style modern"
    oxfmt, ours, on_one_core = medians([theirs, modern, f"taskset -c 0 {modern}"], rounds=21)
    show("oxfmt against `--style modern`", oxfmt, ours)
    show("oxfmt against `--style modern` on one core", oxfmt, on_one_core)


def interpreter() -> None:
    ratios = []
    for name in sorted(path.stem for path in PROGRAMS.glob("*.sls")):
        lua = shlex.join(["lua5.4", str(PROGRAMS / "twins.lua"), name])
        ours = f"{SLSFMT} run -c {shlex.quote(str(PROGRAMS / f'{name}.sls'))}"
        if output_of(lua) != output_of(ours):
            sys.exit(f"the two versions of {name} print different things")
        time, theirs = medians([ours, lua], rounds=15)
        show(f"`run` against Lua: {name}", time, theirs)
        ratios.append(time / theirs)
    print(f"| `run` against Lua: geometric mean | {statistics.geometric_mean(ratios):.2f}× | |")
    print(f"| `run` against Lua: worst | {max(ratios):.2f}× | |")


def processor_time(command: list[str], directory: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, cwd=directory, capture_output=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def cold_builds(revision: str) -> None:
    """Each is timed once, in a new clone whose crates are already downloaded."""
    install = ["cargo", "install", "--locked", "--path", ".", "--root", "installed"]
    for name, command in (("install", install), ("test", ["cargo", "test", "--locked"])):
        times: list[float] = []
        for commit in ("HEAD", revision):
            clone = Path(f"{name}-{len(times)}").resolve()
            subprocess.run(["git", "clone", "--quiet", PROJECT, clone], check=True)
            subprocess.run(["git", "checkout", "--quiet", commit], cwd=clone, check=True)
            subprocess.run(["cargo", "fetch", "--quiet", "--locked"], cwd=clone, check=True)
            times.append(processor_time(command, clone))
        show(f"CPU time of a cold `cargo {name}` against {revision}", times[0], times[1], "s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", type=Path, help="a program of 10 MB (default: one is made)")
    parser.add_argument("--medium", type=Path, help="a program of 2 MB (default: one is made)")
    parser.add_argument("--small", type=Path, help="a program of 1 MB (default: one is made)")
    parser.add_argument("--js-tools", type=Path, help="a node_modules/.bin with oxfmt")
    parser.add_argument("--builds-against", metavar="COMMIT", help="time only cold builds")
    arguments = parser.parse_args()
    large = arguments.large.read_text() if arguments.large else sample_program.program(10**7)
    small = arguments.small.read_text() if arguments.small else sample_program.program(10**6)
    medium = arguments.medium.read_text() if arguments.medium else sample_program.program(2 * 10**6)
    tools = arguments.js_tools.resolve() if arguments.js_tools else None

    os.environ["LC_ALL"] = "C.UTF-8"
    print("| measure | ratio | medians |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        if arguments.builds_against:
            cold_builds(arguments.builds_against)
            return
        subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=PROJECT, check=True)
        one_file(large, small)
        counted(medium)
        rewriting()
        lint_of_small_programs()
        other_shapes(large)
        many_files()
        hooks()
        if tools:
            javascript(large, tools)
        interpreter()


if __name__ == "__main__":
    main()
