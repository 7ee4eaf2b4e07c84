"""Usage: flat-features.py FILE FORMAT. Prints each record that Biopython reads as a line of JSON."""
import json
import sys
import warnings

from Bio import SeqIO


def feature(f):
    parts = [[int(p.start) + 1, int(p.end), p.strand or 1] for p in f.location.parts]
    pairs = [[name, value] for name, values in f.qualifiers.items() for value in (values if isinstance(values, list) else [values])]
    return {"type": f.type, "parts": parts, "qualifiers": pairs}


warnings.simplefilter("ignore")
for record in SeqIO.parse(*sys.argv[1:]):
    print(json.dumps({"residues": str(record.seq), "features": [feature(f) for f in record.features]}))
