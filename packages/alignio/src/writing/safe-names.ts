/** Letters, digits, `_` and `.` are all that every tree program takes as they are. NEXUS reads a bare number as a row's place. */
function makeSafe(name: string): string {
  const unaccented = name.normalize('NFD').replace(/\p{M}/gu, '');
  const safe = unaccented.replace(/[^\w.]|^\./gu, '_');
  return /^\d+$/.test(safe) ? `t${safe}` : safe || '_';
}

/** Gives names that are safe and that differ in more than letter case. A name gets the same answer each time. */
export class SafeNames {
  /** For each name, the answers for its first holder, its second, and so on. */
  private readonly given: Map<string, string[]> = new Map();
  private readonly taken: Set<string> = new Set();
  private readonly counts: Map<string, number> = new Map();

  /** With `mayRepeat`, holders of one name share its answer, as the parts of one chromosome must. */
  rename(names: readonly string[], mayRepeat: boolean = false): string[] {
    // A name that is safe already has the first claim to itself.
    for (const name of names) if (makeSafe(name) === name && !this.taken.has(name.toLowerCase())) this.answer(name, 0);
    const holders = new Map<string, number>();
    return names.map((name) => {
      const holder = holders.get(name) ?? 0;
      if (!mayRepeat) holders.set(name, holder + 1);
      return this.answer(name, holder);
    });
  }

  private answer(name: string, holder: number): string {
    const answers = this.given.get(name) ?? [];
    this.given.set(name, answers);
    return (answers[holder] ??= this.claim(makeSafe(name)));
  }

  private claim(wanted: string): string {
    const key = wanted.toLowerCase();
    let name = wanted;
    while (this.taken.has(name.toLowerCase())) {
      this.counts.set(key, (this.counts.get(key) ?? 1) + 1);
      name = `${wanted}_${this.counts.get(key)}`;
    }
    this.taken.add(name.toLowerCase());
    return name;
  }
}
