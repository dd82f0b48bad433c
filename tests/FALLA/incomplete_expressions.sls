# One error for each statement, and later uses of `a` say nothing.
a = 1 + ;
b = a * 2;
c = true ? 1;
d = [1, 2,];
e = {x 1};
f = [1 2];
g = b.;
h = 3 *
