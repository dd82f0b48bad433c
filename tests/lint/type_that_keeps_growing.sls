# A loop that nests a value deeper each time round still ends the analysis.
v = [1];
for (i = 0; i < 9; i++) {
	print(v[0] + 1);
	v = [v];
}
