# What was printed before the failure is kept.
n = 9223372036854775807;
print(n);
n++;
