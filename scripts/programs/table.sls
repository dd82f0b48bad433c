# The longest common subsequence: a table filled from its neighbours.
n = 1200;
for(i = 0; i < n; i++){
	a[i] = (i * 7 + i / 5) % 4;
	b[i] = (i * 3 + i / 7) % 4;
}
for(i = 0; i < n + 1; i++)
	for(j = 0; j < n + 1; j++)
		if(i == 0 OR j == 0)
			t[i][j] = 0;
		else if(a[i - 1] == b[j - 1])
			t[i][j] = t[i - 1][j - 1] + 1;
		else
			t[i][j] = t[i - 1][j] > t[i][j - 1] ? t[i - 1][j] : t[i][j - 1];
print(t[n][n]);
