m = [[1, 2, 3],
     [4, 5, 6],
     [7, 8, 9]];
diagonal = 0;
t = m;
for (f = 0; f < length(m); f++)
{
    fila = 0;
    for (c = 0; c < length(m[f]); c++)
    {
        fila += m[f][c];
        t[c][f] = m[f][c];
    }
    diagonal += m[f][f];
    print("Fila " + (f + 1) + ": " + fila);
}
print("Diagonal: " + diagonal);
print(t);
