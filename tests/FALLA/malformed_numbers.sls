# There are no exponents, and no product without `*`.
a = 1e5;
b = (2a);
