a = 2.0; b = -3.0; c = -5.0;
disc = b ^ 2 - 4 * a * c;
mensaje = "";
if (disc < 0) {
    mensaje = "sin raíces reales";
}
else if (disc == 0) {
    mensaje = "raíz doble: " + (-b / (2 * a));
}
else {
    x1 = (-b + disc ^ 0.5) / (2 * a);
    x2 = (-b - disc ^ 0.5) / (2 * a);
    mensaje = "x1 = " + x1 + ", x2 = " + x2;
}
print(mensaje);
