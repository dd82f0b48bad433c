# Ordenamiento burbuja, con corte temprano
datos = [34, 7, 23, 32, 5, 62, 14];
n = length(datos);
huboCambio = true;
pasadas = 0;
while (huboCambio) {
    huboCambio = false;
    for (i = 0; i < n - 1 - pasadas; i++) {
        if (datos[i] > datos[i + 1]) {
            aux = datos[i];
            datos[i] = datos[i + 1];
            datos[i + 1] = aux;
            huboCambio = true;
        }
    }
    pasadas++;
}
print("Ordenado en " + pasadas + " pasadas");
print(datos);
