#!/usr/bin/env bash
# Builds what people install into dist/. It runs on Debian or Ubuntu, and gets its own tools.
# Usage: scripts/package.sh wheel | vsix [PLATFORM...]
#        scripts/package.sh playground
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/tools.sh

# Each platform under VS Code's name for it, with its Rust target and the end of its wheel's name.
declare -A targets=(
    [linux-x64]=x86_64-unknown-linux-gnu [linux-arm64]=aarch64-unknown-linux-gnu
    [win32-x64]=x86_64-pc-windows-gnu
    [darwin-arm64]=aarch64-apple-darwin [darwin-x64]=x86_64-apple-darwin
)
declare -A wheel_tags=(
    [linux-x64]='manylinux*_x86_64' [linux-arm64]='manylinux*_aarch64' [win32-x64]=win_amd64
    [darwin-arm64]='macosx*_arm64' [darwin-x64]='macosx*_x86_64'
)

wheel() (
    local target=${targets[$1]} options=(--zig)
    use_python_tools maturin==1.16.0 ziglang==0.17.1
    case $1 in
        linux-*) options+=(--compatibility manylinux2014) && use_target "$target" ;;
        win32-*) options=() && use_windows_target ;;
        *) use_target "$target" ;;
    esac
    # shellcheck disable=SC2086  # The tag is a pattern.
    rm -f dist/slsfmt-*-${wheel_tags[$1]}.whl
    maturin build --release --target "$target" --out dist "${options[@]}"
)

# It holds the very binary that the wheel does.
vsix() {
    local extension=editors/vscode unpacked=$tools/unpacked
    wheel "$1"
    rm -rf "$unpacked" "${extension:?}/bin"
    # shellcheck disable=SC2086
    python3 -m zipfile --extract dist/slsfmt-*-${wheel_tags[$1]}.whl "$unpacked"
    mkdir "$extension/bin"
    install "$unpacked"/*.data/scripts/slsfmt* "$extension/bin/"
    use_node_project "$extension"
    npm run --silent --prefix "$extension" package -- --target "$1" --out "$PWD/dist/slsfmt-$1.vsix"
}

playground() {
    local module=playground/generated/slsfmt.wasm manifest=(--locked --quiet --manifest-path playground/Cargo.toml)
    mkdir -p playground/generated
    (
        use_target wasm32-unknown-unknown
        export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}
        cargo build "${manifest[@]}" --profile web --target wasm32-unknown-unknown
        cp "$CARGO_TARGET_DIR/wasm32-unknown-unknown/web/slsfmt_playground.wasm" "$module"
    )
    cargo run "${manifest[@]}" --target-dir target --example bindings -- "$module" playground/generated
    need_command zopfli zopfli
    use_node_project playground
    npm run --silent --prefix playground build
}

usage() {
    echo "usage: $0 wheel | vsix [PLATFORM...] | playground; the platforms are ${!targets[*]}" >&2
    exit 2
}

mkdir -p dist
case ${1:-} in
    playground) playground ;;
    wheel | vsix)
        platforms=("${@:2}")
        [ $# -gt 1 ] || platforms=(linux-x64 linux-arm64 win32-x64 darwin-arm64 darwin-x64)
        for platform in "${platforms[@]}"; do
            [ -n "${targets[$platform]:-}" ] || usage
            "$1" "$platform"
        done
        ;;
    *) usage ;;
esac
