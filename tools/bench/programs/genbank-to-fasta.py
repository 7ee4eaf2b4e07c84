import sys

from Bio import SeqIO

SeqIO.convert(sys.argv[1], "genbank", sys.stdout, "fasta")
