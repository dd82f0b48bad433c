# Left to right, with short circuits.
i = 1;
print(i + i++ + i);
print([i, i = 10, i--, --i]);
i = 0; v = [0, 0]; v[i] = i++ + 5; print(v);
n = 1; n += (n = 10); print(n);
print(v[0] + (v[0] = 1) + v[0]);
print(false AND 1 / 0 > 0); print(true OR 1 / 0 > 0); print(true ? 1 : 1 / 0);
n = n++; print(n); print(v[1]++ + v[1]);
print((print("first"), "second"));
