export function packet(type: number, ...parts: (string | number[])[]): Buffer {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part as string)));
  const prefix = Buffer.from([type, 0, 0, 0, 0]);
  prefix.writeUInt32BE(data.length, 1);
  return Buffer.concat([prefix, data]);
}

export const file = (...packets: Buffer[]) => Buffer.concat([packet(9, 'SnapGene', [0, 1, 0, 15, 0, 19]), ...packets]);

export const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
