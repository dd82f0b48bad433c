anios = [1900, 2000, 2023, 2024];
for (i = 0; i < length(anios); i++) {
    a = anios[i];
    if ((a % 4 == 0 AND a % 100 != 0) OR (a % 400 == 0)) {
        bisiesto = true;
    } else {
        bisiesto = false;
    }
    dias = bisiesto ? 366 : 365;
    print(a + ": " + dias + " días");
}
