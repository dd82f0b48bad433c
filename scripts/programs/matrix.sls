# The product of two matrices of 150 by 150.
n = 150;
for(i = 0; i < n; i++)
	for(j = 0; j < n; j++){
		a[i][j] = (i + j) % 7;
		b[i][j] = (i * j) % 5;
	}
for(i = 0; i < n; i++)
	for(j = 0; j < n; j++){
		c[i][j] = 0;
		for(k = 0; k < n; k++)
			c[i][j] += a[i][k] * b[k][j];
	}
print(c[n - 1][n - 1]);
