# A `return` in one branch or in a loop leaves the rest reachable.
c = length("ab") > 1;
if (c) return 1;
while (c) return 2; # slsfmt: allow W0544 it has one round at most
do print(3); while (false);
while (true) {
	if (c) return 4;;
	print(5);
}
