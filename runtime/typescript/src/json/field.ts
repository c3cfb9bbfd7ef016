import { isNumber, isObject, type Json, type JsonObject, type Key } from "./json.js";
import { fragment } from "./pointer.js";

/** One value in a contract. Each method reads it as one type, and otherwise throws an error that says where it is. */
export class Field {
  constructor(
    readonly value: Json,
    private readonly path: readonly Key[] = [],
  ) {}

  fail(words: string): never {
    throw new Error(`The contract is invalid: ${fragment(this.path)} ${words}.`);
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.fail("must be a string");
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : this.fail("must be a boolean");
  }

  number(): number | bigint {
    return isNumber(this.value) ? this.value : this.fail("must be a number");
  }

  count(): number {
    const count = Number(this.number());
    return Number.isInteger(count) && count >= 0 ? count : this.fail("must be an integer that is not negative");
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    return words.find((word) => word === this.value) ?? this.fail(`must be one of ${words.join(", ")}`);
  }

  /** What the text of this field names. */
  lookUp<T>(named: ReadonlyMap<string, T>, prefix = ""): T {
    const text = this.text();
    const found = text.startsWith(prefix) ? named.get(text.slice(prefix.length)) : undefined;
    return found ?? this.fail(`names ${JSON.stringify(text)}, which the contract does not have`);
  }

  list<T>(read: (item: Field) => T): T[] {
    if (!Array.isArray(this.value)) this.fail("must be an array");
    return this.value.map((item, position) => read(new Field(item, [...this.path, position])));
  }

  texts(): string[] {
    return this.list((item) => item.text());
  }

  /** Reads an object whose keys are free. */
  map<T>(read: (member: Field, key: string) => T): Map<string, T> {
    const members = Object.entries(this.object());
    return new Map(members.map(([key, member]) => [key, read(new Field(member, [...this.path, key]), key)]));
  }

  /** Reads an object whose keys are fixed. It rejects any other key, since that could be a denial. */
  fields<Required extends string, Optional extends string>(
    required: readonly Required[],
    optional: readonly Optional[],
  ): Record<Required, Field> & Partial<Record<Optional, Field>> {
    const known: readonly string[] = [...required, ...optional];
    const fields = this.map((field, key) => (known.includes(key) ? field : field.fail("is unknown to this library")));
    for (const key of required) if (!fields.has(key)) this.fail(`must have ${key}`);
    return Object.setPrototypeOf(Object.fromEntries(fields), null);
  }

  private object(): JsonObject {
    return isObject(this.value) ? this.value : this.fail("must be an object");
  }
}
