# Answers one JSON request a line with what BioPerl makes of it.
use strict;
use warnings;
use JSON::PP;
use Bio::Seq;
use Bio::SeqUtils;
use Bio::SeqFeature::Generic;
use Bio::Factory::FTLocationFactory;

# Bio::LiveSeq left the core distribution, and mutate() needs only these three accessors of it.
package Bio::LiveSeq::Mutation {
    sub pos { $_[0]{position} }
    sub len { $_[0]{length} }
    sub seq { $_[0]{residues} }
}

my $locations = Bio::Factory::FTLocationFactory->new;

sub sequence {
    my ($given) = @_;
    my $seq = Bio::Seq->new(-id => 'r', -seq => $given->{residues}, -alphabet => $given->{alphabet} // 'dna', -verbose => -1);
    for my $text (@{ $given->{locations} // [] }) {
        $seq->add_SeqFeature(Bio::SeqFeature::Generic->new(-primary_tag => 'gene', -location => $locations->from_string($text)));
    }
    return $seq;
}

sub record {
    my ($seq) = @_;
    return { residues => $seq->seq // '', locations => [ map { $_->location->to_FTstring } $seq->get_SeqFeatures ] };
}

sub named { [ map { [ $_->id, $_->seq // '' ] } @_ ] }

my %answers = (
    translate => sub {
        my ($seq, %options) = (sequence($_[0]), %{ $_[1] });
        if (my $custom = $options{-codontable}) {
            my $table = $options{-codontable} = Bio::Tools::CodonTable->new;
            $table->id($table->add_table('custom', $custom));
        }
        return eval { $seq->translate(%options)->seq // '' } // 'refused';
    },
    three    => sub { named(Bio::SeqUtils->translate_3frames(sequence($_[0]), undef, undef, undef, $_[1])) },
    six      => sub { named(Bio::SeqUtils->translate_6frames(sequence($_[0]), undef, undef, undef, $_[1])) },
    seq3     => sub { Bio::SeqUtils->seq3(sequence($_[0]), undef, $_[1]) },
    seq3in   => sub { Bio::SeqUtils->seq3in(sequence({ residues => 'M', alphabet => 'protein' }), @_)->seq },
    valid_aa => sub { +{ letters => [ Bio::SeqUtils->valid_aa(0) ], codes => { Bio::SeqUtils->valid_aa(2) } } },
    mutate   => sub {
        my $seq = sequence(shift);
        Bio::SeqUtils->mutate($seq, map { bless $_, 'Bio::LiveSeq::Mutation' } @_);
        return $seq->seq;
    },
    cat => sub {
        my @all = map { sequence($_) } @_;
        Bio::SeqUtils->cat(@all);
        return record($all[0]);
    },
    trunc  => sub { record(Bio::SeqUtils->trunc_with_features(sequence($_[0]), $_[1], $_[2])) },
    revcom => sub { record(Bio::SeqUtils->revcom_with_features(sequence($_[0]))) },
    evolve => sub { named(Bio::SeqUtils->evolve(sequence($_[0]), $_[1]))->[0] },
);

my $json = JSON::PP->new->allow_nonref;
while (<STDIN>) {
    my ($name, @args) = @{ $json->decode($_) };
    print $json->encode($answers{$name}->(@args)), "\n";
}
