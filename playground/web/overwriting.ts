// Notices an edit, or a run of edits, that leaves less than half of a text.

import type { Change } from "./protocol.ts";

/** Sizes count the characters that are not white space. Losing fewer than this is mending a typo. */
const TYPO = 8;
/** A text with no `;` is worth keeping from this size on. */
const LEAST_WORK = 20;
/** A version that has become a smaller part of the text than this was only its beginning. */
const LEAST_SHARE = 0.2;
const MOST_VERSIONS = 12;

/** A text that the program had. */
interface Version {
  text: string;
  size: number;
  /** The present text, with a space for each character that did not come from this version. */
  remains: string;
  /** The size of that. */
  left: number;
  /** Whether what came next may be another exercise, as after a paste. */
  isWhole: boolean;
}

export class Overwriting {
  /** From before each recent paste and each recent run of removals, the oldest first. */
  #versions: Version[] = [];
  /** Whether the text has work in it that no version holds. */
  #hasGrown: boolean;

  /** The text that it starts on is no work of the student's if it is an example or a link. */
  constructor(text: string, isOwn: boolean) {
    this.#hasGrown = isOwn;
    if (isOwn) this.#watch(text, true);
  }

  /** Follows an edit of `text`, and gives the earlier texts that must be kept. */
  follow(text: string, changes: Change[]): string[] {
    const removed = sizeOf(changes.map(({ from, to }) => text.slice(from, to)).join(""));
    const added = sizeOf(changes.map(({ insert }) => insert).join(""));
    const onlyRemoves = changes.every(({ insert }) => insert === "");
    const isOwn = this.#hasGrown || this.#versions.length > 0;
    const startsRun = this.#hasGrown && (onlyRemoves || removed > 0);
    if (startsRun || (isOwn && (added >= TYPO || 2 * removed > sizeOf(text)))) this.#watch(text, added >= TYPO);
    this.#hasGrown = added > 0 || (isOwn && !onlyRemoves);

    const blanks = changes.map((change) => ({ ...change, insert: " ".repeat(change.insert.length) }));
    for (const version of this.#versions) {
      version.left -= sizeOf(changes.map(({ from, to }) => version.remains.slice(from, to)).join(""));
      version.remains = applied(version.remains, blanks);
    }
    const lost = this.#versions.filter(({ size, left }) => 2 * left < size);
    if (lost.length === 0) return [];
    // The older versions are drafts of those that are kept now.
    this.#versions = this.#versions.slice(-1).filter((version) => !lost.includes(version));
    // An older one matters only if it is fuller. Two reach back to the start of the present run.
    const fuller: Version[] = [];
    for (const version of lost.reverse()) {
      if (version.size >= (fuller.at(-1)?.size ?? -TYPO) + TYPO) fuller.push(version);
    }
    return fuller.filter((_, at) => at < 2 || at === fuller.length - 1).map(({ text }) => text).reverse();
  }

  #watch(text: string, isWhole: boolean): void {
    const size = sizeOf(text);
    if (size < LEAST_WORK && !text.includes(";")) return;
    const isNeeded = (version: Version): boolean => (version.isWhole || version.size - version.left >= TYPO) && version.size >= LEAST_SHARE * size;
    this.#versions = [...this.#versions.filter(isNeeded).slice(1 - MOST_VERSIONS), { text, size, remains: text, left: size, isWhole }];
  }
}

/** `changes` are in the order of the text. */
export function applied(text: string, changes: Change[]): string {
  const pieces = changes.map(({ from, insert }, at) => text.slice(changes[at - 1]?.to ?? 0, from) + insert);
  return pieces.join("") + text.slice(changes.at(-1)?.to ?? 0);
}

function sizeOf(text: string): number {
  return text.replace(/\s/g, "").length;
}
