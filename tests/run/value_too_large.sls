# Sharing does not hide the size of a value.
r = {n: 1};
while (true) r = {a: r, b: r};
