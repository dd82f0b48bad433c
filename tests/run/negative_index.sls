# The checker only sees negative literals.
v = [1];
print(v[length(v) - 2]);
