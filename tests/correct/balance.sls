cambios = [5, -2, 7, -4, 3];
saldo = 0;
peor = 0; # nunca baja de cero con estos datos
for (i = 0; i < length(cambios); i++) {
    saldo += cambios[i];
    if (saldo < peor) peor = saldo;
}
print("Descubierto máximo: " + peor);
temperaturas = [3, -2, 8];
masFria = 0;
for (i = 1; i < length(temperaturas); i++) {
    if (temperaturas[i] < temperaturas[masFria]) masFria = i;
}
print("Día más frío: " + (masFria + 1));
