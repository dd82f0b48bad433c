// One of the browser's storages, as records by key. The browser may refuse any use of it.

export type Fields = Record<string, unknown>;
export type Storage = Pick<globalThis.Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

export class Shelf {
  readonly #storage: () => Storage;

  /** A function, since even naming a storage that is blocked throws. */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  keys(): string[] {
    return this.#attempt((storage) => Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "")) ?? [];
  }

  /** With no fields if there is no such record. */
  read(key: string): Fields {
    return { ...this.#attempt((storage) => JSON.parse(storage.getItem(key) ?? "{}") as object) };
  }

  /** False if the browser refuses. */
  write(key: string, fields: object): boolean {
    return this.#attempt((storage) => (storage.setItem(key, JSON.stringify(fields)), true)) ?? false;
  }

  remove(key: string): void {
    this.#attempt((storage) => storage.removeItem(key));
  }

  #attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      return work(this.#storage());
    } catch {
      return undefined;
    }
  }
}
