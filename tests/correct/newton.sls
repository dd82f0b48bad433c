n = 2.0;
x = n;
pasos = 0;
do {
    anterior = x;
    x = (x + n / x) / 2;
    error = anterior - x;
    if (error < 0) error = -error;
    pasos++;
} while (error > 0.000001 AND pasos < 50);
print("raíz: " + x + " en " + pasos + " pasos");
