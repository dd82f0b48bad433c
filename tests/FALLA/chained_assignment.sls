# `a = b = 1` needs parentheses, and neither variable is blamed again.
a = b = 1;
print(a + b);
