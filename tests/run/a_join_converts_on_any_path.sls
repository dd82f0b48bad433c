a = 1;
v = [1];
if (length("x") > 5) {
	a = 1.5;
	v = [1.5];
}
print((true ? a : 2.5) / 2);
print(true ? v : [2.5]);
