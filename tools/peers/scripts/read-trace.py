"""Usage: read-trace.py FILE FORMAT. Prints what Biopython reads from an ABI or PHD file, as JSON."""
import json
import sys

from Bio import SeqIO

path, name = sys.argv[1:]
record = SeqIO.read(path, name)
found = {"id": record.id, "residues": str(record.seq), "quality": record.letter_annotations["phred_quality"]}
if name == "abi":
    tags = record.annotations["abif_raw"]
    found["peaks"] = tags["PLOC2"]
    found.update({base: tags[f"DATA{9 + index}"] for index, base in enumerate(tags["FWO_1"].decode())})
else:
    found["peaks"] = [int(peak) for peak in record.letter_annotations["peak_location"]]
print(json.dumps(found))
