# There is no zero record to fill a gap with.
v = [{n: 1}];
v[2] = {n: 3};
