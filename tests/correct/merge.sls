a = [1, 4, 9, 12];
b = [2, 3, 10];
i = 0; j = 0; k = 0;
while (i < length(a) OR j < length(b)) {
    if (j == length(b) OR (i < length(a) AND a[i] < b[j])) {
        c[k++] = a[i++];
    } else {
        c[k++] = b[j++];
    }
}
ordenado = true;
for (i = 1; i < k; i++) {
    if (c[i - 1] > c[i]) {
        ordenado = false;
    }
}
if (ordenado) print(c);
