# Usage: flat-features.pl FILE FORMAT. Prints each record that BioPerl reads as a line of JSON.
use strict;
use Bio::SeqIO;
use JSON::PP;

sub feature {
    my $f = shift;
    my @parts = map { [0 + $_->start, 0 + $_->end, 0 + ($_->strand || 1)] } $f->location->each_Location;
    my @pairs = map { my $tag = $_; map { [$tag, $_ eq '_no_value' ? '' : "$_"] } $f->get_tag_values($tag) } $f->get_all_tags;
    return { type => $f->primary_tag, parts => \@parts, qualifiers => \@pairs };
}

my $in = Bio::SeqIO->new(-file => $ARGV[0], -format => $ARGV[1], -verbose => -1);
while (my $seq = $in->next_seq) {
    print encode_json({ residues => $seq->seq, features => [map { feature($_) } $seq->get_SeqFeatures] }), "\n";
}
