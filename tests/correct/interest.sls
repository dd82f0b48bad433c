capital = 15000.0;
tasa = 7.5;
meta = 2 * capital;
anios = 0;
while (capital < meta) {
    capital = capital * (1 + tasa / 100);
    anios = anios + 1;
}
print("Se duplica en " + anios + " años: " + capital);
