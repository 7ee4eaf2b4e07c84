// The library's decoder, without the Node stream around it, so that it also runs in a browser.
declare module 'unbzip2-stream/lib/bzip2.js' {
  /** Gives so many bits, or for `null` skips to the next byte. */
  type Bits = (count: number | null) => number;
  const bzip2: {
    /** Reads a stream's header, and gives the size of its blocks in units of 100,000 bytes. */
    header(bits: Bits): number;
    /** Unpacks one block, and gives the stream's checksum so far, or `null` at the stream's end. */
    decompress(bits: Bits, output: (byte: number) => void, scratch: Int32Array, size: number, checksum: number): number | null;
  };
  export default bzip2;
}
