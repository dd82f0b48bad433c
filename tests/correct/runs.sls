# La racha más larga de valores iguales, y la mayor suma de un tramo
v = [2, 2, -5, 3, 3, 3, -1, 4];
racha = 1;
mejor = 1;
for (i = 1; i < length(v); i++) {
    if (v[i] == v[i - 1]) racha++;
    else racha = 1;
    if (racha > mejor) mejor = racha;
}
tramo = 0;
mayor = 0;
for (i = 0; i < length(v); i++) {
    tramo += v[i];
    if (tramo < 0) tramo = 0;
    mayor = tramo > mayor ? tramo : mayor;
}
print("racha: " + mejor + "; suma: " + mayor);
