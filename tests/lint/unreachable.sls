# One warning for each stretch.
c = length("ab") > 1;
if (false) print(1);
if (c) {
	return 1;
	print(2);
	print(3);
}
while (true) print(4);
print(5);
