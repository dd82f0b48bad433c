numero = 90417;
resto = numero;
invertido = 0;
producto = 1;
cifras = 0;
do {
    cifra = resto % 10;
    invertido = invertido * 10 + cifra;
    producto *= cifra;
    resto = resto / 10;
    cifras++;
} while (resto > 0);
print(numero + " tiene " + cifras + " cifras");
print(invertido == numero ? "es capicúa" : "no es capicúa");
print("producto: " + producto);
