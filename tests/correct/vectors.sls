u = [1, 2, 3];
w = multiplicacionEscalar(u, 2.5);
punto = 0.0;
for (i = 0; i < length(u); i++) punto += u[i] * w[i];
print("producto escalar: " + punto);
if (colineales(u, w) AND NOT colineales(u, [1, 0, 0])) {
    print("u y w son colineales");
}
print(multiplicacionEscalar(w, 0.5, true));
