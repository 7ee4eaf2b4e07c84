/** GCG's checksum of a row as it is written, gaps included. */
export function checksum(text: string): number {
  const upper = text.toUpperCase();
  let sum = 0;
  for (let at = 0; at < upper.length; at++) sum += ((at % 57) + 1) * upper.charCodeAt(at);
  return sum % 10_000;
}
