# A mistake in a header costs neither the body nor the `else`.
n = 1;
if n > 0 { n = 2; } else { n = 3; }
while (n >) { n = n + true; }
for (;;) n++;
for (i = 0, i < 3, i++) print(i);
do n++;
print(n);
