#!/bin/sh
# Fuzzes the decoder, parser, checker, linter, fixes, interpreter, trace and formatter.
# Needs `cargo install cargo-fuzz`.
# Usage: scripts/fuzz.sh [SECONDS]
set -eu
cd "$(dirname "$0")/.."

cp fuzz/manifest.toml fuzz/Cargo.toml
mkdir -p fuzz/corpus/format
for seed in tests/*/*.sls; do
    cp "$seed" "fuzz/corpus/format/$(echo "$seed" | tr / _)"
done

# slsfmt has no unsafe code for a sanitizer to watch, and without one stable Rust will do.
# Tracing comparisons slows each run several times over, and the dictionary has the words it would find.
# The timeout lets the search for suggestions spend its whole budget in this slow build.
cargo fuzz run --sanitizer none --debug-assertions --no-trace-compares format -- \
    -max_total_time="${1:-600}" -max_len=400 -timeout=30 -dict=fuzz/sls.dict
