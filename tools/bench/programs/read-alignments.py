import sys

from Bio import AlignIO

alignments = rows = cells = 0
for alignment in AlignIO.parse(sys.argv[1], sys.argv[2]):
    alignments += 1
    for row in alignment:
        rows += 1
        cells += len(row.seq)
print(alignments, rows, cells)
