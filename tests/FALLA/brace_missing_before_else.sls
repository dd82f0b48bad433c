# The forgotten `}` is the one mistake: the `else` and the outer block are sound.
while (true) {
	if (true) {
		print(1);
	else {
		print(2);
	}
}
