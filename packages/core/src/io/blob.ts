const SLICE_SIZE = 1 << 20;

function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

export const isBlob = (value: Partial<Blob>): value is Blob => 'size' in value && 'slice' in value;

/** The bytes of a Blob that has no `stream()`, as in jsdom. */
export async function* slicesOf(blob: Blob): AsyncGenerator<ArrayBuffer> {
  for (let start = 0; start < blob.size; start += SLICE_SIZE) yield await bytesOf(blob.slice(start, start + SLICE_SIZE));
}
