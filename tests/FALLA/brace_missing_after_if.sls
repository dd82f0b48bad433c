# The forgotten `{` is the one mistake, inside a block or not.
while (true) {
	if (true)
		print(1);
	} else {
		print(2);
	}
}
if (true)
	print(3);
} else print(4);
