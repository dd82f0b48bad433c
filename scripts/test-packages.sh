#!/usr/bin/env bash
# Tests what scripts/package.sh has put in dist/, as its users would meet it.
# Usage: scripts/test-packages.sh wheel | crate | source | hook | old-git | arm64 | windows | vsix | playground
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/tools.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

conformance() {
    [ ! -d ../shared ] || python3 ../shared/tools/conformance.py "$1"
}

wheel() {
    local project=$PWD
    python3 -m venv "$scratch/venv"
    # Nothing of Rust is on this path.
    mkdir "$scratch/bin"
    ln -s "$(command -v git)" "$scratch/bin/"
    PATH=$scratch/venv/bin:$scratch/bin "$scratch/venv/bin/pip" install --quiet dist/slsfmt-*manylinux*_x86_64.whl pre-commit==4.7.0
    [ "$("$scratch/venv/bin/python" -m slsfmt 'a=1;')" = 'a = 1;' ]
    conformance "$scratch/venv/bin/slsfmt"

    git init --quiet "$scratch/work"
    cd "$scratch/work"
    printf 'a=1;' | tee ./-a.sls >'a;b.sls'
    git add --all
    export PATH=$scratch/venv/bin:$scratch/bin:/usr/bin:/bin PRE_COMMIT_HOME=$scratch/cache
    # The first run fails, since it changes the files.
    pre-commit try-repo "$project" slsfmt-system >/dev/null && return 1
    git add --all
    pre-commit try-repo "$project" slsfmt-system
    [ "$(cat ./-a.sls 'a;b.sls')" = $'a = 1;\na = 1;' ]
}

# For the ways of installing that compile slsfmt. The wheels test the optimised build, which takes
# three times as long.
build_quickly() {
    export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_TARGET_DIR=$PWD/target/unoptimised
}

# What a registry would serve must hold every file that the build reads.
crate() {
    build_quickly
    cargo package --locked --quiet --no-verify --allow-dirty
    tar -xzf "$CARGO_TARGET_DIR"/package/slsfmt-*.crate -C "$scratch" --touch
    cargo install --locked --quiet --path "$scratch"/slsfmt-* --root "$scratch/installed"
    [ "$("$scratch/installed/bin/slsfmt" 'a=1;')" = 'a = 1;' ]
    "$scratch/installed/bin/slsfmt" explain E0109 >/dev/null
}

# `pip install .` goes the same way as a git URL, pipx and `uv tool`.
from_source() {
    build_quickly
    python3 -m venv "$scratch/venv"
    "$scratch/venv/bin/pip" install --quiet .
    [ "$("$scratch/venv/bin/python" -m slsfmt 'a=1;')" = 'a = 1;' ]
}

# The framework builds slsfmt for this hook. It must use the installed Rust, and fetch no other.
hook() {
    local project=$PWD
    use_python_tools pre-commit==4.7.0
    build_quickly
    export PRE_COMMIT_HOME=$scratch/cache RUSTUP_AUTO_INSTALL=0
    git init --quiet "$scratch/work"
    cd "$scratch/work"
    printf 'a=1;' >a.sls
    git add --all
    pre-commit try-repo "$project" slsfmt && return 1
    [ "$(cat a.sls)" = 'a = 1;' ]
}

# The tests of the hook, with the oldest git that the manual names.
old_git() {
    command -v micromamba >/dev/null || { echo "skipped: git 2.34 needs micromamba" && return; }
    [ -x "$tools/git/bin/git" ] || micromamba create --yes --quiet --prefix "$tools/git" --channel conda-forge git=2.34.1
    ln -s "$tools/git/bin/git" "$scratch/"
    PATH=$scratch:$PATH cargo test --quiet --test suite hook
}

arm64() {
    need_command qemu-aarch64 qemu-user
    [ -e /usr/aarch64-linux-gnu/lib/libc.so.6 ] || install_debian libc6-arm64-cross
    [ -e /usr/aarch64-linux-gnu/lib/libgcc_s.so.1 ] || install_debian libgcc-s1-arm64-cross
    python3 -m zipfile --extract dist/slsfmt-*manylinux*_aarch64.whl "$scratch/wheel"
    chmod +x "$scratch"/wheel/*.data/scripts/slsfmt
    printf '#!/bin/sh\nexec qemu-aarch64 -L /usr/aarch64-linux-gnu %q "$@"\n' "$scratch"/wheel/*.data/scripts/slsfmt >"$scratch/slsfmt"
    chmod +x "$scratch/slsfmt"
    [ "$("$scratch/slsfmt" 'a=1;')" = 'a = 1;' ]
    conformance "$scratch/slsfmt"
}

windows() {
    # Without the preloader, one start in some thousands finds the heap at an address that Wine needs.
    [ -e /usr/lib/wine/wine64-preloader ] || install_debian wine wine64 wine64-preloader
    export WINEPREFIX=$tools/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
    use_windows_target
    [ -d "$WINEPREFIX" ] || wineboot --init >/dev/null 2>&1
    # Rust asks this library for random numbers, and Wine 8 does not have it.
    local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
    [ -e "$library" ] || x86_64-w64-mingw32-gcc -shared -o "$library" -x c - -ladvapi32 <<'C'
#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) { return RtlGenRandom(bytes, count); }
C
    # Without this, each short command would wait for Wine's services to start.
    wineserver --kill || true
    wineserver --persistent=60
    wineboot >/dev/null 2>&1
    python3 -m zipfile --extract dist/slsfmt-*win_amd64.whl "$scratch/wheel"
    printf '#!/bin/sh\nexec wine %q "$@"\n' "$scratch"/wheel/*.data/scripts/slsfmt.exe >"$scratch/slsfmt"
    chmod +x "$scratch/slsfmt"
    conformance "$scratch/slsfmt"
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine cargo test --locked --quiet --tests --target x86_64-pc-windows-gnu
    wineserver --kill
}

vsix() {
    export CODE_SERVER=$tools/code-server-4.139.1
    need_command chromium chromium fonts-dejavu-core
    use_node_project editors/vscode
    if [ ! -e "$CODE_SERVER/ready" ]; then
        mkdir -p "$CODE_SERVER"
        npm pack --silent --pack-destination "$scratch" code-server@4.139.1 >/dev/null
        tar -xzf "$scratch"/code-server-*.tgz -C "$CODE_SERVER" --strip-components=1
        for directory in "$CODE_SERVER" "$CODE_SERVER/lib/vscode"; do
            (cd "$directory" && npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
        done
        touch "$CODE_SERVER/ready"
    fi
    npm run --silent --prefix editors/vscode check
    npm test --silent --prefix editors/vscode
}

playground() {
    need_command chromium chromium fonts-dejavu-core
    need_command firefox-esr firefox-esr
    use_node_project playground
    npm run --silent --prefix playground check
    npm test --silent --prefix playground
    BROWSER=firefox npm test --silent --prefix playground
}

case ${1:-} in
    source) from_source ;;
    old-git) old_git ;;
    wheel | crate | hook | arm64 | windows | vsix | playground) "$1" ;;
    *) echo "usage: $0 wheel | crate | source | hook | old-git | arm64 | windows | vsix | playground" >&2 && exit 2 ;;
esac
