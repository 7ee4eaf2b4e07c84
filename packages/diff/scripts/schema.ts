// The JSON Schema of `jsonReport`. Within one formatVersion, keys may be added but none changes its meaning.
const text = { type: 'string' };
const flag = { type: 'boolean' };
const count = { type: 'integer', minimum: 0 };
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

const edit = shape({
  kind: oneOf('substitution insertion deletion replacement inversion'),
  oldStart: about('The first residue replaced, from 1. An insertion goes just before it.', position),
  newStart: about('The lowest position of the new residues in the new record. A deletion lies just before it.', position),
  old: about('The residues taken out, in upper case.', text),
  new: about("The residues put in, in upper case, on the old record's strand.", text),
});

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

const feature = shape(
  {
    old: about("An index from 0 into the old record's features.", orNull(count)),
    new: about("An index from 0 into the new record's features.", orNull(count)),
    status: oneOf('unchanged shifted changed lost gained'),
    changes: listOf(oneOf('type location sequence qualifiers')),
    edits: about('The edits inside it, as indices into sequence.edits.', listOf(count)),
    qualifiers: shape({ lost: ref('qualifiers'), gained: ref('qualifiers'), common: ref('qualifiers') }),
    oldFeature: orNull(ref('featureBrief')),
    newFeature: orNull(ref('featureBrief')),
  },
  {
    matchedBy: oneOf(
      'identity protein_id transcript_id locus_tag old_locus_tag db_xref gene label place protein sequence overlap custom',
    ),
    protein,
  },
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
  { pairedBy: oneOf('accession name sequence only') },
);

export const schema: object = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'What changed between two versions of a sequence file',
  ...shape({ formatVersion: { const: 1 }, identical: flag, records: listOf(ref('record')) }, { oldName: text, newName: text }),
  $defs: {
    record,
    recordBrief: shape({ id: text, length: count }, { accession: text, version: count }),
    edit,
    feature,
    featureBrief: shape({ type: text, location: about('INSDC text.', text) }, { gene: text, locusTag: text }),
    qualifiers: about(
      'Names and values. A flag has null.',
      listOf({ type: 'array', prefixItems: [text, orNull(text)], minItems: 2, items: false }),
    ),
  },
};
