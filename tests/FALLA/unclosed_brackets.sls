# Each error points to where the bracket opened.
a = (1 + 2;
v = [1, 2;
r = {x: 1;
if (a > 1 {
	print(a;
}
