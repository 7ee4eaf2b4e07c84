"""Prints, for each commercial enzyme, the bases after which Biopython cuts each strand of a sequence, and the fragments' sizes."""
import json
import sys

from Bio import Restriction
from Bio.Seq import Seq

sequence = Seq(sys.stdin.read())
other = sequence.reverse_complement()
linear = sys.argv[1] == "linear"
size = len(sequence)
result = {}
for enzyme in Restriction.CommOnly:
    # search() gives the first base after each cut.
    top = [(position - 2) % size + 1 for position in enzyme.search(sequence, linear=linear)]
    bottom = [size - (position - 1) % size for position in enzyme.search(other, linear=linear)]
    fragments = [len(piece) for piece in enzyme.catalyse(sequence, linear=linear) if piece]
    result[str(enzyme).replace("_", "-")] = {"top": top, "bottom": bottom, "fragments": fragments}
json.dump(result, sys.stdout)
