# The checker takes `s` for a vector, which is never empty. When it runs, `s` is an empty string.
t = ""; if (t != "") t = [1]; s = t;
x = 1;
for (i = 0; i < length(s); i++) x = 2.5;
print(x / 2);
