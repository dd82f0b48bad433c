# Values that are thrown away.
n = 1;
n == 2;
length("abc");
for (i = 0; i < n; i + 1) n--;
