a = 1071;
b = 462;
x = a;
y = b;
while (y != 0) {
	r = x % y;
	x = y;
	y = r;
}
print("mcd(" + a + ", " + b + ") = " + x);
print("mcm = " + (a * b / x));
