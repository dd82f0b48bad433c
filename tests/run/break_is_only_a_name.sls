i = 0;
while (i < 9) {
	if (i == 1) break;
	i++;
}
