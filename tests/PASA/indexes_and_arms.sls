# flags: --no-typecheck --line-width 50
distancias[origen + 1][destino + 1] = distancias[origen - 1][destino - 1];
tabla[fila][columna] = tabla[fila - 1][columna - 1] + costo[fila - 1] + 1;
resultadoParcial = valores[primerIndiceBuscado + segundoIndiceBuscado - 1];
valores[primerIndiceBuscado + segundoIndiceBuscado - tercero] = 0;
print(unNombreBastanteLargo[fila - 1][columna + desplazamiento]);
unNombreBastanteLargo[indice] = otroNombreBastanteLargo[indice];
talle = alto > 190 ? "grande" : alto > 170 ? "mediano" : "chico";
signo = n < 0 ? -1
  : n > 0 ? 1 : 0;
talle = alto > 190
  ? "grande" : alto > 170 ? "mediano o casi mediano" : "muy chico";
aviso = saldo < 0 ? "la cuenta ha quedado en descubierto" : saldo < 10 ? "poco" : "";
x = multiplicacionEscalar(v, 2)[length([primerValorDeLaLista, segundoValorDeLaLista, z])];
