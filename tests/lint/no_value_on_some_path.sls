# Branches, loops that may not run, short circuits, and fields.
c = length("ab") > 1;
if (c) a = 1;
print(a + 1);
print(a + 2);
for (i = 0; i > 0; i--) b = 1;
print(b);
if (c OR (d = 1) > 0) print(d);
r = {x: 1};
if (c) r.y = 2;
print(r.y);
if (c) e = 1; else print(e);
