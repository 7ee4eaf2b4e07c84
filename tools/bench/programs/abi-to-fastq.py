"""Usage: abi-to-fastq.py FILE... Prints the reads as FASTQ."""
import sys

from Bio import SeqIO

SeqIO.write((SeqIO.read(path, "abi") for path in sys.argv[1:]), sys.stdout, "fastq")
