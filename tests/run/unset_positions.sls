# They read as zero, and a store past the end fills the gap.
i[2] = 7; f[1] = 1.5; s[1] = "b"; b[1] = true;
print({i: i, f: f, s: s, b: b});
print({i: i[9], f: f[9], s: s[9], b: b[9], size: length(i)});
i[4]++; print(i);
m[0][1] = 1; m[1][0] = 2; m[2] = [3]; print(m);
r.deep.list[0] = {n: 1}; r.deep.list[1] = {n: 2}; r.deep.list[1].n *= 5; print(r);
