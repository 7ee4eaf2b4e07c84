/** One record of `PackedRecords.spans`, for every kernel. src/format/spans.ts has the same layout. */
@unmanaged
export class Span {
  titleStart: u32;
  titleEnd: u32;
  start: u32;
  end: u32;
  qualityStart: u32;
  isPlainDna: u32;
}
