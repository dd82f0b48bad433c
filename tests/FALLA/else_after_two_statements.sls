# Without braces an `if` governs one statement, so the `else` has lost it.
if (true)
	a = 1;
	b = 2;
else
	a = 2;
