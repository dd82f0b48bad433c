tiradas = [3, 1, 6, 3, 2, 6, 3, 4];
veces = [0];
for (i = 0; i < length(tiradas); i++) {
    veces[tiradas[i]]++;
}
for (cara = 1; cara < 7; cara++) {
    barra = "";
    for (k = 0; k < veces[cara]; k++) {
        barra = barra + "*";
    }
    print(cara + " | " + barra);
}
