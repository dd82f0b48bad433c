# Keywords and built-ins are not names, and system variables are not fields.
While = 1;
length = 2;
a = 1 + for;
r = {end: 1};
true = 3;
n = r.length;
