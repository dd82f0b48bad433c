# An index is an INT that is not a negative literal, and a store may widen the element.
v = [1, 2];
a = v["one"];
b = v[-1];
v[(-2)] = 1;
v[0] = 0.5;
c = v[v[1]];
