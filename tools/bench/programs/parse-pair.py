"""Parses gzipped GenBank files, and prints how many features each holds."""
import gzip
import sys

from Bio import SeqIO

for path in sys.argv[1:]:
    with gzip.open(path, "rt") as handle:
        print(sum(len(record.features) for record in SeqIO.parse(handle, "genbank")))
