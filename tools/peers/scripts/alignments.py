"""Prints the rows of each FILE FORMAT pair as Biopython reads them, as JSON."""

import json
import sys

from Bio import AlignIO

pairs = zip(sys.argv[1::2], sys.argv[2::2])
print(json.dumps([[[row.id, str(row.seq)] for row in AlignIO.read(path, name)] for path, name in pairs]))
