// The JSON Schema of `jsonReport`. Within one formatVersion, keys may be added but none changes its meaning.
const text = { type: 'string' };
const flag = { type: 'boolean' };
const count = { type: 'integer', minimum: 0 };
const share = { type: 'number', minimum: 0, maximum: 1 };
const position = { type: 'integer', minimum: 1 };

const listOf = (items: object): object => ({ type: 'array', items });
const orNull = (schema: object): object => ({ anyOf: [schema, { type: 'null' }] });
const oneOf = (names: string): object => ({ enum: names.split(' ') });
const about = (description: string, schema: object): object => ({ description, ...schema });
const ref = (name: string): object => ({ $ref: `#/$defs/${name}` });
const shape = (required: object, optional: object = {}): object => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const editKeys = {
  kind: oneOf('substitution insertion deletion replacement inversion'),
  oldStart: about('The first residue replaced, from 1. An insertion goes just before it.', position),
  newStart: about('The lowest position of the new residues in the new record. A deletion lies just before it.', position),
  old: about('The residues taken out, in upper case.', text),
  new: about("The residues put in, in upper case, on the old record's strand.", text),
};

const sequence = shape({
  identical: about('The residues are the same, letter case aside.', flag),
  compared: about('False where a side holds no residues.', flag),
  edits: about('In order along the old sequence. They are made first.', listOf(ref('edit'))),
  origin: about('Then the circle is read from this position of the edited sequence.', position),
  reversed: about('Then, if true, it is reverse-complemented.', flag),
});

const protein = shape({
  effects: listOf(oneOf('silent amino-acid-change in-frame-indel frameshift new-start new-stop new-splicing')),
  variants: about('Such as K45R, numbered on the old protein.', listOf(text)),
  oldLength: count,
  newLength: count,
});

const damage = about(
  'Changes that are likely to break it.',
  listOf(oneOf('deleted interrupted frameshift start-lost early-stop stop-lost splice-donor-lost splice-acceptor-lost')),
);

const featureKeys = {
  old: about("An index from 0 into the old record's features.", orNull(count)),
  new: about("An index from 0 into the new record's features.", orNull(count)),
  status: about('Within this pair of records.', oneOf('unchanged shifted changed lost gained')),
  changes: listOf(oneOf('type location sequence qualifiers')),
  edits: about("The edits inside it, as indices into the old record's sequence.edits.", listOf(count)),
  qualifiers: shape({ lost: ref('qualifiers'), gained: ref('qualifiers'), common: ref('qualifiers') }),
};

const optionalFeatureKeys = {
  matchedBy: oneOf(
    'identity protein_id transcript_id locus_tag old_locus_tag db_xref gene label place protein sequence overlap custom',
  ),
  protein: ref('protein'),
  alignedEdits: about('The edits inside it or at its splice sites, as indices into alignment.edits.', listOf(count)),
  damage: ref('damage'),
  expectedLocation: about('Where it would lie had it only followed the sequence, as INSDC text.', text),
  columns: about("GFF3's columns that changed.", listOf(shape({ column: oneOf('source type strand'), old: text, new: text }))),
};

const feature = shape(
  { ...featureKeys, oldFeature: orNull(ref('featureBrief')), newFeature: orNull(ref('featureBrief')) },
  {
    ...optionalFeatureKeys,
    elsewhere: about('If it is lost or gained only within this pair: its comparison with its partner.', ref('fileFeature')),
  },
);

const fileFeature = shape(
  {
    ...featureKeys,
    oldRecord: about('The record that old indexes.', count),
    newRecord: about('The record that new indexes.', count),
  },
  optionalFeatureKeys,
);

const effect = shape(
  {
    feature: about("An index from 0 into the old record's features.", count),
    name: text,
    edits: about('Indices into alignment.edits.', listOf(count)),
    description: text,
    oldFeature: ref('featureBrief'),
  },
  { protein: ref('protein'), damage: ref('damage') },
);

const stretch = shape({
  record: about("An index from 0 into that side's records.", count),
  start: position,
  end: about("Included. Across a circle's origin it counts on past the length.", count),
});

const stretchKeys = { old: ref('stretch'), new: ref('stretch'), strand: { enum: [1, -1] } };

const alignment = shape({
  chains: about('Runs of aligned residues.', listOf(shape({ ...stretchKeys, identity: share, copy: flag }))),
  edits: about('Chain by chain, those inside inversions, moves and copies too.', listOf(shape({ ...editKeys, chain: count }))),
  rearrangements: listOf(
    shape({ kind: oneOf('inversion move copy split join rename'), pieces: listOf(shape(stretchKeys)), chains: listOf(count) }),
  ),
  identity: share,
  oldAligned: share,
  newAligned: share,
});

const featureCounts = about(
  'Over all records, each feature once. One whose partner lies elsewhere is neither lost nor gained.',
  shape({ unchanged: count, shifted: count, changed: count, lost: count, gained: count }),
);

const record = shape(
  {
    old: about("An index from 0 into the old file's records.", orNull(count)),
    new: about("An index from 0 into the new file's records.", orNull(count)),
    status: oneOf('unchanged changed lost gained'),
    oldRecord: orNull(ref('recordBrief')),
    newRecord: orNull(ref('recordBrief')),
    sequence,
    header: listOf(shape({ field: text, lost: listOf(text), gained: listOf(text) })),
    regroupings: about(
      'Split and fused genes, as feature indices.',
      listOf(shape({ kind: oneOf('split fusion'), old: listOf(count), new: listOf(count) })),
    ),
    features: about('Unchanged ones are listed only on request.', listOf(ref('feature'))),
  },
  {
    pairedBy: oneOf('accession name sequence only'),
    notCompared: about(
      "What one side's format cannot hold: features, types of them, qualifiers, and fields of the header.",
      listOf(text),
    ),
    effects: about("Where the new side's format holds no features: what the edits do to the old ones.", listOf(effect)),
  },
);

export const schema: object = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'What changed between two versions of a sequence file',
  ...shape(
    { formatVersion: { const: 1 }, identical: flag, records: listOf(ref('record')) },
    { oldName: text, newName: text, featureCounts, alignment },
  ),
  $defs: {
    record,
    recordBrief: shape({ id: text, length: count }, { accession: text, version: count }),
    edit: shape(editKeys),
    feature,
    fileFeature,
    protein,
    damage,
    stretch,
    featureBrief: shape({ type: text, location: about('INSDC text.', text) }, { gene: text, locusTag: text }),
    qualifiers: about(
      'Names and values. A flag has null.',
      listOf({ type: 'array', prefixItems: [text, orNull(text)], minItems: 2, items: false }),
    ),
  },
};
