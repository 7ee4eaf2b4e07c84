"""Reads a GenBank file, searches its residues, touches every location and qualifier, and prints what it counted."""
import sys

from Bio import SeqIO

records = residues = features = covered = qualifiers = translated = sites = 0
for record in SeqIO.parse(sys.argv[1], "genbank"):
    records += 1
    residues += len(record.seq)
    sites += record.seq.count("GAATTC")
    for feature in record.features:
        features += 1
        for part in feature.location.parts:
            covered += int(part.end) - int(part.start)
        for name, values in feature.qualifiers.items():
            for value in values:
                if value:
                    qualifiers += 1
                if name == "translation":
                    translated += len(value)
print(records, residues, features, covered, qualifiers, translated, sites)
