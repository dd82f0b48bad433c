estado = "rojo";
for (paso = 0; paso < 7; paso++) {
    if (estado == "rojo") {
        estado = "verde";
        espera = 30;
    } else if (estado == "verde") {
        estado = "amarillo";
        espera = 5;
    } else {
        estado = "rojo";
        espera = 25;
    }
    print(capitalizar(estado) + ": " + espera + " s");
}
if (estado != "apagado") print("sigue andando");
