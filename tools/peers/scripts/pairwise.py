"""Prints the score that Biopython's PairwiseAligner gives each case of the JSON list on standard input."""
import json
import sys

from Bio.Align import PairwiseAligner, substitution_matrices

BLOSUM62 = substitution_matrices.load("BLOSUM62")


def score(case):
    aligner = PairwiseAligner()
    aligner.mode = "local" if case["ends"] == "local" else "global"
    if case["alphabet"] == "protein":
        aligner.substitution_matrix = BLOSUM62
    else:
        aligner.match_score = case["match"]
        aligner.mismatch_score = case["mismatch"]
    aligner.open_gap_score = case["gapOpen"]
    aligner.extend_gap_score = case["gapExtend"]
    if case["ends"] == "free":
        aligner.end_gap_score = 0
    if case["ends"] == "fit":
        aligner.query_end_gap_score = 0
    return aligner.score(case["reference"], case["query"])


json.dump([score(case) for case in json.load(sys.stdin)], sys.stdout)
