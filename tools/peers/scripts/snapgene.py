"""Prints Biopython's reading of each file: its residues, its topology, and the type and residues of each feature but primers."""
import json
import sys

from Bio import SeqIO

records = [SeqIO.read(path, sys.argv[1]) for path in sys.argv[2:]]
json.dump(
    [
        [
            str(record.seq).upper(),
            record.annotations["topology"],
            [[f.type, str(f.extract(record.seq)).upper()] for f in record.features if f.type != "primer_bind"],
        ]
        for record in records
    ],
    sys.stdout,
)
