# The same job as first-bases.ts, in BioPerl.
#   perl examples/apps/first-bases.pl examples/plasmid.gb plasmid.embl
use strict;
use warnings;
use Bio::SeqIO;

my ($input, $output) = @ARGV;
my $reader = Bio::SeqIO->new(-file => "<$input", -format => 'genbank');
my $writer = Bio::SeqIO->new(-file => ">$output", -format => 'embl');
while (my $record = $reader->next_seq) {
    print $record->id, ' starts with ', uc $record->subseq(1, 10), "\n";
    $writer->write_seq($record);
}
