monto = 1887;
billetes = [1000, 500, 100, 50, 10, 1];
i = 0;
while (monto > 0) {
    cantidad = monto / billetes[i];
    monto = monto % billetes[i];
    if (cantidad != 0) { print(cantidad + " x $" + billetes[i]); }
    i += 1;
}
