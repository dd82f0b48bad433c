filas = 6;
t[0][0] = 1;
for (i = 1; i < filas; i++) {
    t[i][0] = 1;
    for (j = 1; j < i + 1; j++) {
        t[i][j] = t[i - 1][j - 1] + t[i - 1][j];
    }
}
for (i = 0; i < filas; i++) {
    print(t[i]);
}
