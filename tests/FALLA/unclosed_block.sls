# The indentation shows which block lost its brace.
while (true) {
	if (true) {
		print(1);
	print(2);
}
