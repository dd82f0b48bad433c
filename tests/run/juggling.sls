# A join converts the values, and a variable keeps the type of the path that ran.
print(true ? 1 : 2.5); print(true ? {a: [1]} : {a: [0.5]});
v = [1, 2]; v[0] = 0.5; print(v); v[1] = 3; print(v);
m = [[1], [2]]; m[1][0] = 0.5; print(m);
print([1 == 1.0, [1] == [1.0], 1 < 1.5]);
c = length("ab") > 1;
if (c) x = 1; else x = 1.5; print(x / 2);
if (c) y = 1.5; else y = 1; print(y / 2);
if (c) z = 1; else z = "one"; print(z + 1);
