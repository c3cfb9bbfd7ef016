import type { Key } from "../json/json.js";

export type Sort = "missing" | "unexpected" | "wrong";

export interface Mistake {
  readonly place: Place;
  readonly sort: Sort;
  readonly words: string;
}

/** A place in a value. Under one root, equal places and equal mistakes are the same object, so a `Set` finds them. */
export class Place {
  private children: Map<string, Place> | undefined;
  private mistakes: readonly Mistake[] = [];

  constructor(
    private readonly parent?: Place,
    private readonly key = "",
  ) {}

  at(key: Key): Place {
    const name = String(key);
    this.children ??= new Map();
    const child = this.children.get(name) ?? new Place(this, name);
    this.children.set(name, child);
    return child;
  }

  mistake(sort: Sort, words: string): Mistake {
    const known = this.mistakes.find((each) => each.sort === sort && each.words === words);
    if (known) return known;
    const mistake = { place: this, sort, words };
    this.mistakes = this.mistakes.concat(mistake);
    return mistake;
  }

  path(): string[] {
    const path = this.parent?.path() ?? [];
    if (this.parent) path.push(this.key);
    return path;
  }
}
