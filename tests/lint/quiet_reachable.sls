# A `return` in one branch or in a loop leaves the rest reachable.
c = length("ab") > 1;
if (c) return 1;
while (c) return 2;
do print(3); while (false);
while (true) {
	if (c) return 4;;
	print(5);
}
