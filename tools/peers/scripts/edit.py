"""Prints Biopython's genetic codes, and its weight for each [residues, alphabet, double-stranded, circular] on standard input."""
import json
import sys

from Bio.Data import CodonTable
from Bio.SeqUtils import molecular_weight

codons = [a + b + c for a in "TCAG" for b in "TCAG" for c in "TCAG"]
codes = {
    number: {
        "aminoAcids": "".join(table.forward_table.get(codon, "*") for codon in codons),
        "starts": table.start_codons,
        "stops": table.stop_codons,
    }
    for number, table in CodonTable.unambiguous_dna_by_id.items()
}
kinds = {"dna": "DNA", "rna": "RNA", "protein": "protein"}
weights = [molecular_weight(residues, kinds[alphabet], double, circular) for residues, alphabet, double, circular in json.load(sys.stdin)]
json.dump({"codes": codes, "weights": weights}, sys.stdout)
