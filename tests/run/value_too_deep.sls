# A loop can nest a value past the limit that the checker enforces.
v = [1];
while (true) v = [v];
