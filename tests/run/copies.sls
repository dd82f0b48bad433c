# Assignment copies, also into vectors and records.
a = [1, 2]; b = a; b[0] = 9; print([a, b]);
m = [a, a]; m[0][1] = 7; row = m[1]; row[0] = 5; print(m);
r = {x: 1}; r.self = r; r.x = "one"; print(r);
s = "ab"; t = s; t += "c"; s += s; print([s, t]);
print(r.list = a); print(r.list);
