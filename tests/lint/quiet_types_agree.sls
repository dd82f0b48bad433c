# INT on one path and FLOAT on another is a number, and a variable may be reused.
c = length("ab") > 1;
if (c) x = 1; else x = 0.5;
print(x * 2 > 1 ? [x, 1] : [-x]);
sum = 0;
for (i = 0; i < 3; i++) {
	t = i;
	sum += t / 2.0;
	t = "text";
	print(capitalizar(t) + sum);
}
if (c) either = "a"; else either = [1];
print(length(either));
list = {head: 0};
while (i-- > 0) list = {head: 1, tail: list};
print(list.head + 1);
