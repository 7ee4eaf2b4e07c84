let table: Int32Array | undefined;

/** For each byte, the high and low half of its remainder under x⁶⁴ + x⁴ + x³ + x + 1, bits reversed. */
function makeTable(): Int32Array {
  const halves = new Int32Array(512);
  for (let byte = 0; byte < 256; byte++) {
    let [high, low] = [0, byte];
    for (let bit = 0; bit < 8; bit++) [high, low] = [(high >>> 1) ^ (low & 1 ? 0xd8000000 : 0), (low >>> 1) | (high << 31)];
    halves.set([high, low], 2 * byte);
  }
  return halves;
}

/** UniProt's CRC64 of some residues, in either case, as 16 hexadecimal digits. */
export function crc64(residues: string): string {
  const halves = (table ??= makeTable());
  const upper = residues.toUpperCase();
  let high = 0;
  let low = 0;
  for (let index = 0; index < upper.length; index++) {
    const at = 2 * ((low ^ upper.charCodeAt(index)) & 255);
    low = ((low >>> 8) | (high << 24)) ^ halves[at + 1]!;
    high = (high >>> 8) ^ halves[at]!;
  }
  return [high, low]
    .map((half) => (half >>> 0).toString(16).padStart(8, '0'))
    .join('')
    .toUpperCase();
}

const WATER = 18.01524;
// Average masses of the residues A to Z, in daltons. B, Z and X are means over what they may stand for.
const MASSES = [
  71.0788, 114.6532, 103.1388, 115.0886, 129.1155, 147.1766, 57.0519, 137.1411, 113.1594, 113.1594, 128.1741, 113.1594, 131.1926,
  114.1038, 237.3018, 97.1167, 128.1307, 156.1875, 87.0782, 101.1051, 150.0388, 99.1326, 186.2132, 111.3306, 163.176, 128.7473,
];

/** A protein's mass, to the nearest dalton. */
export function molecularWeight(residues: string): number {
  let mass = residues ? WATER : 0;
  for (let index = 0; index < residues.length; index++) mass += MASSES[(residues.charCodeAt(index) | 32) - 97] ?? 0;
  return Math.round(mass);
}
