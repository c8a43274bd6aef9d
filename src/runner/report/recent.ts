/** The last entries of a list that an endless loop could make endless. */
export class Recent<T> {
  #entries: T[] = [];
  #total = 0;

  constructor(private readonly capacity: number) {}

  add(entry: T): void {
    this.#total++;
    if (this.#entries.push(entry) >= 2 * this.capacity) this.#entries = this.entries;
  }

  get entries(): T[] {
    return this.#entries.slice(-this.capacity);
  }

  get omitted(): number {
    return Math.max(0, this.#total - this.capacity);
  }
}
