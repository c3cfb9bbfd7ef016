/** Thrown when a request has used up its budget. */
export class TooMuchWork extends Error {}

/** Counts the steps of one call, so that no body can keep a server busy. A step is about one look at one value. */
export class Budget {
  constructor(private left = Number.POSITIVE_INFINITY) {}

  /** The budget of a request. It grows with the stored value, which the client cannot help. */
  static forRequest(storedSize: number): Budget {
    return new Budget(30_000_000 + 100 * storedSize);
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new TooMuchWork();
  }

  /** Pays for going through the keys of an object. Engines keep a large one as a hash table, which is much slower. */
  scan(keys: number): void {
    this.spend(keys > 1000 ? 10 * keys : keys);
  }

  /** Pays for going through a text. */
  read(text: string): void {
    this.spend(1 + (text.length >> 4));
  }
}
