/** The same text, as the engine keeps a key: quick to compare, and holding no longer text that it was cut from in memory. */
export const detached = (text: string): string => Object.keys({ [text]: true })[0]!;
