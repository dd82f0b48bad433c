// The page's own text, in English and Spanish.

import type { Language } from "./protocol.ts";
import { RUN } from "./shortcuts.ts";

const WORDS = {
  example: ["Example", "Ejemplo"],
  choose: ["Choose…", "Elegir…"],
  style: ["Style", "Estilo"],
  rules: ["Rules", "Reglas"],
  language: ["Language", "Idioma"],
  run: ["Run", "Ejecutar"],
  stop: ["Stop", "Detener"],
  format: ["Format", "Formatear"],
  share: ["Copy link", "Copiar enlace"],
  source: ["SLS program", "Programa SLS"],
  "tab-formatted": ["Formatted", "Formateado"],
  "tab-run": ["Output", "Salida"],
  "tab-steps": ["Steps", "Pasos"],
  reads: ["reads", "lee"],
  back: ["◂ Back", "◂ Atrás"],
  forward: ["Forward ▸", "Adelante ▸"],
  result: ["The result is printed.", "Se imprime el resultado."],
  "tab-tokens": ["Tokens", "Tokens"],
  "tab-tree": ["Tree", "Árbol"],
  "tab-types": ["Types", "Tipos"],
  "tab-symbols": ["Symbols", "Símbolos"],
  "tab-code": ["3-address", "3 direcciones"],
  line: ["line", "línea"],
  noProblems: ["No problems.", "No hay problemas."],
  pressRun: [`Press Run, or ${RUN.shown}.`, `Pulsa Ejecutar, o ${RUN.shown}.`],
  running: ["Running…", "Ejecutando…"],
  finished: ["The program has ended.", "El programa terminó."],
  stopped: ["Stopped.", "Detenido."],
  cut: ["There is too much to show, so it stops here.", "Es demasiado para mostrar, así que se corta aquí."],
  stack: [
    "This program is nested too deeply for the browser's stack. Your text is safe, and the slsfmt command can take it.",
    "Este programa está demasiado anidado para la pila del navegador. Tu texto sigue aquí, y el comando slsfmt puede procesarlo.",
  ],
  fault: [
    "slsfmt stopped working on this program, perhaps for lack of memory. Your text is safe.",
    "slsfmt dejó de procesar este programa, quizá por falta de memoria. Tu texto sigue aquí.",
  ],
  mendFirst: ["Mend the syntax errors first.", "Primero corrige los errores de sintaxis."],
  copied: ["Link copied.", "Enlace copiado."],
  inAddressBar: ["The link is in the address bar.", "El enlace está en la barra de direcciones."],
  notSaved: ["This browser does not keep the program.", "Este navegador no guarda el programa."],
} as const;

export type Word = keyof typeof WORDS;

export function say(word: Word, language: Language): string {
  return WORDS[word][language === "es" ? 1 : 0];
}
