// The twin is in src/kernels/gatherer.ts, which also describes a piece.

@unmanaged
class Piece {
  start: u32;
  end: u32;
  leader: u32;
  trailer: u32;
  width: u32;
}

/** Copies each piece to `output`, which follows the last piece, and returns where that then ends. It may overrun by 31 bytes. */
export function gather(origin: usize, pieces: usize, output: usize): usize {
  let to = output;
  for (; pieces < output; pieces += offsetof<Piece>()) {
    const piece = changetype<Piece>(pieces);
    const trailer = piece.trailer;
    const width = piece.width;
    let from = origin + piece.start;
    let left = piece.end - piece.start;
    store<u8>(to, piece.leader);
    to += <usize>(piece.leader !== 0);
    do {
      const length = min(left, width);
      for (let at: u32 = 0; at < length; at += 32) {
        v128.store(to + at, v128.load(from + at));
        v128.store(to + at, v128.load(from + at, 16), 16);
      }
      store<u8>(to + length, trailer);
      to += length + <usize>(trailer !== 0);
      from += length;
      left -= length;
    } while (left > 0);
  }
  return to;
}
