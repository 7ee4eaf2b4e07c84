# Prints the id and residues of each record, as BioPerl reads them. Usage: legacy-residues.pl FILE FORMAT
use strict;
use warnings;
use Bio::SeqIO;

my $in = Bio::SeqIO->new(-file => $ARGV[0], -format => $ARGV[1]);
while (my $seq = $in->next_seq) {
    print $seq->display_id, "\t", uc $seq->seq, "\n";
}
