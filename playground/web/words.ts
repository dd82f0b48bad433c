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
  undo: ["Undo", "Deshacer"],
  redo: ["Redo", "Rehacer"],
  close: ["Close", "Cerrar"],
  examples: ["Examples", "Ejemplos"],
  yours: ["Your programs", "Tus programas"],
  modernStyle: ["modern: keeps your lines", "modern: conserva tus líneas"],
  classicStyle: ["classic: as SLSParser does", "classic: como SLSParser"],
  courseStyle: ["course: as the course expects", "course: como pide el curso"],
  classicRules: ["classic: as SLSParser checks", "classic: las de SLSParser"],
  courseRules: ["course: as the course checks", "course: las del curso"],
  lesson: ["Show the lesson", "Muestra la lección"],
  zoomIn: ["Zoom in", "Acercar"],
  zoomOut: ["Zoom out", "Alejar"],
  share: ["Copy link", "Copiar enlace"],
  source: ["SLS program", "Programa SLS"],
  "tab-formatted": ["Formatted", "Formateado"],
  "tab-run": ["Output", "Salida"],
  "tab-steps": ["Steps", "Pasos"],
  writes: ["writes", "escribe"],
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
  endless: ["The loop on line {} never ends, so the run was stopped.", "El ciclo de la línea {} nunca termina, así que se detuvo la ejecución."],
  tooLong: [
    "The loop on line {} was still going round after 1,000,000,000 instructions, so the run was stopped. It may never end.",
    "El ciclo de la línea {} seguía dando vueltas tras 1.000.000.000 de instrucciones, así que se detuvo la ejecución. Quizá nunca termine.",
  ],
  outputLeftOut: ["… some output is left out here …", "… aquí se omite parte de la salida …"],
  stepsLeftOut: ["{} steps before this one are left out.", "Se omiten {} pasos antes de este."],
  manyLeftOut: ["Millions of steps before this one are left out.", "Se omiten millones de pasos antes de este."],
  beforeEnd: ["{} before the last", "{} antes del último"],
  outdated: ["This is from before your last change. Press Run again.", "Esto es de antes de tu último cambio. Pulsa Ejecutar de nuevo."],
  copy: [
    "This is a copy of the program in a link. Your edits are kept under Example › Your programs, and do not change the link.",
    "Esto es una copia del programa de un enlace. Tus cambios se guardan en Ejemplo › Tus programas, y no modifican el enlace.",
  ],
  cutLink: [
    "The link was cut or damaged, so this is only a part of its program.",
    "El enlace está cortado o dañado, así que esto es solo una parte de su programa.",
  ],
  brokenLink: [
    "The link was cut or damaged, and holds no program. This is the one that was here before.",
    "El enlace está cortado o dañado, y no trae ningún programa. Este es el que ya estaba aquí.",
  ],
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

/** `number` takes the place of `{}`. */
export function say(word: Word, language: Language, number?: number): string {
  return WORDS[word][language === "es" ? 1 : 0].replace("{}", String(number));
}
