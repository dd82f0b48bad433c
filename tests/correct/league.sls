equipos = [{nombre: "Rojo", puntos: 0, goles: 0}, {nombre: "Azul", puntos: 0, goles: 0}, {nombre: "Verde", puntos: 0, goles: 0}];
partidos = [{local: 0, visita: 1, marcador: [2, 1]},
            {local: 1, visita: 2, marcador: [0, 0]},
            {local: 2, visita: 0, marcador: [3, 1]}];
for (i = 0; i < length(partidos); i++) {
    p = partidos[i];
    equipos[p.local].goles += p.marcador[0];
    equipos[p.visita].goles += p.marcador[1];
    if (p.marcador[0] > p.marcador[1]) equipos[p.local].puntos += 3;
    else if (p.marcador[0] < p.marcador[1]) equipos[p.visita].puntos += 3;
    else {
        equipos[p.local].puntos++;
        equipos[p.visita].puntos++;
    }
}
lider = 0;
for (i = 1; i < length(equipos); i++)
    if (equipos[i].puntos > equipos[lider].puntos)
        lider = i;
print("Puntero: " + equipos[lider].nombre + " con " + equipos[lider].goles + " goles");
