// The JSON Schema of `jsonReport`. Within one formatVersion, keys may be added but none changes its meaning.
const text = { type: 'string' };
const flag = { type: 'boolean' };
const count = { type: 'integer', minimum: 0 };
const position = { type: 'integer', minimum: 1 };
const share = { type: 'number', minimum: 0, maximum: 1 };
const sign = { enum: [1, -1] };
const bases = { type: 'string', pattern: '^[^a-z]*$' };

const about = (description: string, schema: object): object => ({ description, ...schema });
const listOf = (items: object): object => ({ type: 'array', items });
const choice = (...names: string[]): object => ({ enum: names });
const shape = (required: object, optional: object = {}): object => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const reference = about('An index from 0 into references.', count);
const stretch = {
  reference,
  start: about('The first base, from 1. Across the origin of a circle it is above end.', position),
  end: about('The last base.', position),
};

const readFacts = {
  name: text,
  length: count,
  qualities: about("The file's own, estimated from the peaks, or unknown.", choice('given', 'estimated', 'none')),
  hasPeaks: about('It has a trace that fits its calls, so second peaks were looked for.', flag),
};
const kept = about('The calls that trimming keeps, from 1.', shape({ start: position, end: position }));
const placedRead = shape({
  placed: { const: true },
  ...readFacts,
  kept,
  ...stretch,
  strand: sign,
  identity: about('The share of the aligned calls that match.', share),
  ambiguous: about('It fits another place as well, so it confirms nothing.', flag),
});
const unplacedRead = shape(
  { placed: { const: false }, ...readFacts, problem: choice('failed', 'mixed', 'elsewhere', 'unreadable'), reason: text },
  { kept },
);

const evidence = shape(
  {
    read: about('An index from 0 into reads.', count),
    supports: about('Whether this read shows the finding.', flag),
    quality: about('The weight of its word, as a Phred score.', count),
  },
  { share: about('Where it has two peaks, the share of alt in their signal.', share) },
);
const finding = {
  reference,
  confident: flag,
  conflict: about('Good reads disagree about it.', flag),
  evidence: listOf(evidence),
};
const doubt = about('Why it is not confident.', text);

const protein = shape({
  effects: listOf(text),
  variants: about('Such as K45R.', listOf(text)),
  oldLength: count,
  newLength: count,
});
const effect = shape(
  { feature: about("An index from 0 into the record's features.", count), name: text, description: text },
  { protein, damage: listOf(text) },
);

const variant = shape(
  {
    ...finding,
    position: about('Where ref starts, from 1. An insertion goes before it.', position),
    ref: about('In upper case. Empty for an insertion.', bases),
    alt: about("In upper case, on the reference's strand. Empty for a deletion.", bases),
    mixed: about('Only some molecules have alt: a second peak, or a heterozygous indel.', flag),
    effects: about('The features that it touches, as in the JSON of a diff.', listOf(effect)),
  },
  { doubt, share: about('If it is mixed, the share of alt in the signal.', share) },
);

const interruption = shape(
  {
    ...finding,
    position: about('The first base that the read does not follow.', position),
    kind: choice('heterozygous-indel', 'mixture', 'departure'),
    direction: about('1 if the affected side is that of the higher positions.', sign),
    description: text,
  },
  { doubt },
);

const feature = shape({
  reference,
  feature: about("An index from 0 into the record's features.", count),
  name: text,
  type: text,
  length: count,
  covered: about('How many of its bases a good read covers.', count),
  status: choice('confirmed', 'differs', 'doubtful', 'partly-covered', 'not-covered'),
  required: flag,
});

export const schema = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'The report of seqio verify',
  ...shape(
    {
      formatVersion: { const: 1 },
      verdict: choice('confirmed', 'partly-confirmed', 'differs', 'not-covered'),
      passed: about(
        'Something is covered, nothing confident differs, every required feature is confirmed, and no read is unreadable.',
        flag,
      ),
      bases: shape({ total: count, covered: count, confirmed: about('Covered, and with no difference.', count) }),
      references: listOf(shape({ id: text, length: count, circular: flag })),
      reads: about('In the order given.', listOf({ oneOf: [placedRead, unplacedRead] })),
      variants: about('In order along the references.', listOf(variant)),
      interruptions: about('The places where a read stops following the reference.', listOf(interruption)),
      uncovered: about('The stretches that no good read covers.', listOf(shape(stretch))),
      features: listOf(feature),
    },
    { referenceName: text },
  ),
};
