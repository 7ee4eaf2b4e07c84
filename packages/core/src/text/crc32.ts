let table: Int32Array | undefined;

/** The CRC-32 of gzip, xz and ZTR. `earlier` is that of the bytes before these. */
export function crc32(bytes: ArrayLike<number>, earlier: number = 0): number {
  const steps = (table ??= new Int32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  }));
  let crc = ~earlier;
  for (let at = 0; at < bytes.length; at++) crc = steps[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
