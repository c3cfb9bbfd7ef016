/** Remembers an answer for each pair of a part of the contract and a value. Nested unions need that to be fast. */
export class Memo<Part, Value, Answer> {
  private readonly answers = new Map<Part, Map<Value, Answer>>();

  get(part: Part, value: Value): Answer | undefined {
    return this.answers.get(part)?.get(value);
  }

  set(part: Part, value: Value, answer: Answer): Answer {
    const known = this.answers.get(part);
    if (known) known.set(value, answer);
    else this.answers.set(part, new Map([[value, answer]]));
    return answer;
  }
}
