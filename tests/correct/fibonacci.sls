a = 0; b = 1;
for (i = 0; i < 15; i++) { serie[i] = a; c = a + b; a = b; b = c; }
pares = 0;
for (i = 0; i < length(serie); i++) if (serie[i] % 2 == 0) pares++;
print(serie);
print("Hay " + pares + " pares"); # el 0 cuenta
