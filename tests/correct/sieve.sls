tope = 60;
tachado[0] = true;
tachado[1] = true;
for (i = 2; i < tope + 1; i++) {
  if (NOT tachado[i]) {
    print(i);
    for (j = i * i; j < tope; j += i)
      tachado[j] = true;
  }
}
