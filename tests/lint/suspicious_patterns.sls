# An empty `if`, a zero divisor, odd orderings, a split `==` and a doubtful product.
n = 4;
if (n > 1); print(n / 0);
n /= (-0.0);
print(true < false OR [1] > [2] OR {a: 1} < {a: 2});
print(n =
= 1);
print(multiplicacionEscalar([1], 0.5, n > 1));
