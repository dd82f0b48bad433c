# Every way in which a variable is sure to have a value.
c = length("ab") > 1;
if (c) a = 1; else a = 2;
do b = 1; while (c AND b < 0);
if (c) d = 1; else return;
if (c AND (e = 1) > 0) print(e);
if (NOT c OR (f = 1) < 0) print(0); else print(f);
c ? (g = 1) : (g = 2);
for (i = 0; i < 3; i += step) step = 1;
while ((h = i--) > 0) print(h);
if (c) r.x = 1; else r = {x: 2, y: 3};
for (i = 0; i < 3; i++) v[i] = i;
v[3] = 0;
if (true) k = 1; # slsfmt: allow W0518
print(a + b + d + g + h + r.x + v[0] + k);
