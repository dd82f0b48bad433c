# The warning points to the assignments involved.
c = length("ab") > 1;
if (c) a = "one"; else a = 1;
print(a * 2);
n = 0;
m = 0;
for (i = 0; i < 3; i++) {
	print(m - 1);
	m = n;
	n = true;
}
if (c) at = 0.5; else at = 0;
if (c) v = ["a"]; else v = [1];
print(v[at]);
v[0] = 2;
print(a == 1);
