"""Usage: ztr-encodings.py COUNT. Prints, as JSON, made-up data of COUNT calls as each of io_lib's ZTR encoders stores them."""
import ctypes as c
import json
import math
import struct
import sys

lib = c.CDLL("libstaden-read.so.14")
count = int(sys.argv[1])
calls = bytes(b"GATTACANRC"[at * at % 10 - at % 3] for at in range(count))
# Smooth peaks, tall ones among them, with flat stretches between.
waves = [max(0, round((900 + at % 97 * 600 * (at > 2 * count)) * math.sin(at / 3))) for at in range(4 * count)]
samples = b"\0\0" + struct.pack(f">{len(waves)}H", *waves)
words = b"\0\0\0\0" + struct.pack(f">{count}i", *((at % 1000 - 2) ** 3 for at in range(count)))
scores = b"\0" + bytes(at * 7 % 61 for at in range(4 * count))
text = b"\0The quick brown fox; 'JUMPS' over, 0-1 \xe2\x01 \"lazy\" dogs?\r\nBCEHMSWFGIANT x!." + bytes(range(256)) * (count > 99)


def pointer(name, *args):
    function = getattr(lib, name)
    function.restype = c.c_void_p
    return c.c_void_p(function(*args))


def encode(name, data, *args, ztr=None):
    size = c.c_int()
    result = pointer(name, *([ztr] if ztr else []), data + b"\0" * 16, len(data), *args, c.byref(size))
    return c.string_at(result, size.value)


class Chunk(c.Structure):
    _fields_ = [("type", c.c_uint32), ("mdlength", c.c_uint32), ("mdata", c.c_void_p), ("dlength", c.c_uint32), ("data", c.c_void_p)]


ztr = pointer("new_ztr")
base = c.create_string_buffer(b"\0" + calls)
pointer("ztr_new_chunk", ztr, int.from_bytes(b"BASE", "big"), base, 1 + count, None, 0)
pointer("ztr_add_hcode", ztr, pointer("generate_code_set", 128, 2, samples, len(samples), 1, 15, 0), 0)
lib.ztr_store_hcodes(ztr)
stored = c.cast(pointer("ztr_find_hcode_chunk", ztr, 128), c.POINTER(Chunk)).contents
codes = c.string_at(stored.data, stored.dlength)
logarithms = encode("log2_data", samples)

cases = {
    "runs": (samples, encode("rle", samples, 3)),
    "zlib": (samples, encode("zlib_huff", samples, 0)),
    "word runs": (samples, encode("xrle", samples, 3, 2)),
    "aligned runs": (samples, encode("xrle2", samples, 2)),
    "8-bit differences": (scores, encode("decorrelate1", scores, 2)),
    "16-bit differences": (samples, encode("decorrelate2", samples, 3)),
    "32-bit differences": (words, encode("decorrelate4", words, 1)),
    "16 bits to 8": (samples, encode("shrink_16to8", samples)),
    "32 bits to 8": (words, encode("shrink_32to8", words)),
    "followers": (samples, encode("follow1", samples)),
    "integer Chebyshev": (samples, encode("ichebcomp", samples)),
    "logarithms": (encode("unlog2_data", logarithms), logarithms),
    "inline Huffman": (text, encode("sthuff", text, 0, 1, ztr=ztr)),
    "interlaced Huffman": (samples, encode("sthuff", samples, 0, 2, ztr=ztr)),
    "stored Huffman": (samples, encode("sthuff", samples, 128, 2, ztr=ztr)),
    "DNA Huffman": (text, encode("sthuff", text, 1, 1, ztr=ztr)),
    "IUPAC Huffman": (text, encode("sthuff", text, 2, 1, ztr=ztr)),
    "English Huffman": (text, encode("sthuff", text, 3, 1, ztr=ztr)),
    "shifted scores": (scores, encode("qshift", scores)),
    "shifted samples": (samples, encode("tshift", samples, ztr=ztr)),
}
listed = {name: {"raw": raw.hex(), "encoded": encoded.hex()} for name, (raw, encoded) in cases.items()}
print(json.dumps({"calls": calls.hex(), "codes": codes.hex(), "cases": listed}))
