# What only looks like the suspicious patterns.
n = 4;
while (n-- > 0);
if (n > 1); else print(0 / n + n / 10 + n % 0.5 + n / 0^0);
print("a" < "b" AND [1] == [2] AND true != false);
print(multiplicacionEscalar([1.5], 2, true));
print(multiplicacionEscalar([1], 2, n > 1));
