# Only a variable, with any indexes and fields, can change.
n = 1;
n + 1 = 2;
[1, 2][0] = 3;
a = 5++;
n++++;
