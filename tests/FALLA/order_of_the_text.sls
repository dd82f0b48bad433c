# The first three would run well, but the checker reads from top to bottom.
n = 3;
if (n > 5) n = "ok";
else print(6 - n);
ok = 1 < 2;
if (ok) r = 10;
else r = "none";
if (ok) print(r * 2);
for (i = 0; i < 3; i++) {
    if (i > 0) print(i - prev);
    prev = i;
}
# These fail in any order.
s = "one";
if (ok) s = "two";
else print(s * 2);
if (ok) t = true;
else t = "none";
print(t * 2);
for (i = 0; i < 3; i++) {
    print(i - before);
    before = i;
}
