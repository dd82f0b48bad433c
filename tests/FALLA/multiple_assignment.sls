# `a, b = 1` would assign only `b`.
a, b = 1;
print(a + b);
