/** Keeps answers for as long as their owner lives, by a key for each question. */
export class Cache<Owner extends object, Answer> {
  private readonly answers = new WeakMap<Owner, Map<string, Answer>>();

  get(owner: Owner, key: string, answer: () => Answer): Answer {
    const known = this.answers.get(owner) ?? new Map<string, Answer>();
    this.answers.set(owner, known);
    if (!known.has(key)) known.set(key, answer());
    return known.get(key) as Answer;
  }
}
