import type { Language } from "./protocol.ts";

export interface Example {
  title: Record<Language, string>;
  text: string;
}

export const FIRST_EXAMPLE = `notas = [7, 9.5, 4];
suma = 0;
for(i=0;i<length(notas);i++) suma+=notas[i];
print("Promedio: " + suma / length(notas));
`;

export const EXAMPLES: Example[] = [
  { title: { en: "An average", es: "Un promedio" }, text: FIRST_EXAMPLE },
  {
    title: { en: "Records", es: "Registros" },
    text: `libros = [{titulo:"rayuela",paginas:600},
          {titulo:"el aleph",paginas:146}];

for(i=0;i<length(libros);i++){
if(libros[i].paginas>300){print(capitalizar(libros[i].titulo)+": largo");}
else{print(capitalizar(libros[i].titulo)+": corto");}
}
`,
  },
  {
    title: { en: "Primes", es: "Números primos" },
    text: `primos = [2];
for (k = 3; k < 60; k++) {
    primo = true;
    for (i = 0; i < length(primos) AND primo; i++)
        primo = k % primos[i] != 0;
    if (primo)
        primos[length(primos)] = k;
}
print(primos);
`,
  },
  {
    title: { en: "Bubble sort", es: "Ordenamiento burbuja" },
    text: `v = [5, 2, 9, 1, 7];
for (i = 0; i < length(v) - 1; i++)
    for (j = 0; j < length(v) - 1 - i; j++)
        if (v[j] > v[j + 1]) {
            aux = v[j];
            v[j] = v[j + 1];
            v[j + 1] = aux;
        }
print(v);
`,
  },
  {
    title: { en: "Precedence and types", es: "Precedencia y tipos" },
    text: `x = 1 + 2 * 3.5;
ok = x > 7 AND NOT (x == 9);
print(ok ? "x = " + x : "no");
`,
  },
  {
    title: { en: "Find the mistakes", es: "Encuentra los errores" },
    text: `int total = 0
v = [3, 1, 4];
for (i = 0; i < 4; i++)
    total =+ v[i];
if (total > 0 && total < 9)
    print("total: " + total);
`,
  },
];
