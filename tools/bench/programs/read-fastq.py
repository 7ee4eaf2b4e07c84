import sys

from Bio.SeqIO.QualityIO import FastqGeneralIterator

count = residues = scores = 0
with open(sys.argv[1]) as handle:
    for title, sequence, quality in FastqGeneralIterator(handle):
        count += 1
        residues += len(sequence)
        scores += len(quality)
print(count, residues, scores)
