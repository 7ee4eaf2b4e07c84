/** GCG's checksum: each residue's upper-case code, times its position counted from 1 to 57 and round again, modulo 10,000. */
export function checksum(residues: string): number {
  let sum = 0;
  for (let at = 0, weight = 1; at < residues.length; at++, weight = weight === 57 ? 1 : weight + 1) {
    const code = residues.charCodeAt(at);
    sum += weight * (code >= 97 && code <= 122 ? code - 32 : code);
  }
  return sum % 10_000;
}
