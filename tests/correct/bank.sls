cuenta = {titular: "Ana", saldo: 1000.0, limite: {diario: 500.0, usado: 0.0}};
movimientos = [200.0, -350.0, -400.0, 50.5, -90.0];
rechazados = 0;

for (i = 0; i < length(movimientos); i++) {
    monto = movimientos[i];
    # Un depósito siempre se acepta
    if (monto > 0) {
        cuenta.saldo += monto;
    } else {
        if (cuenta.limite.usado - monto > cuenta.limite.diario OR
            cuenta.saldo + monto < 0) {
            rechazados++;
            print("Rechazado: " + (-monto));
        } else {
            cuenta.saldo += monto;
            cuenta.limite.usado -= monto;
        }
    }
}

print(cuenta.titular + " tiene " + cuenta.saldo);
print("Rechazos: " + rechazados);
