valores = [2, 5, 8, 12, 16, 23, 38, 56, 72, 91];
buscado = 23;
izq = 0;
der = length(valores) - 1;
pos = -1;
while (NOT (izq > der) AND pos == -1) {
  medio = (izq + der) / 2;
  if (valores[medio] == buscado) {
    pos = medio;
  } else if (valores[medio] < buscado) {
    izq = medio + 1;
  } else {
    der = medio - 1;
  }
}
if (pos != -1)
  print("El " + buscado + " está en la posición " + pos);
else
  print("No está");
