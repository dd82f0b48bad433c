# flags: --no-typecheck
# Without the space, `1 .x` would become the number `1.` and a name.
a=1 .x;b=1.5 .x;c="not checked"*true;
