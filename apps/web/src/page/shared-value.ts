/** A value that several parts of the page show and change. */
export class Shared<Value> {
  private readonly listeners: ((value: Value, from: unknown) => void)[] = [];

  constructor(public value: Value) {}

  /** `from` is the part that made the change, which may not want to move in answer to it. */
  set(value: Value, from?: unknown): void {
    this.value = value;
    for (const listener of this.listeners) listener(value, from);
  }

  watch(listener: (value: Value, from: unknown) => void): void {
    this.listeners.push(listener);
  }
}
