import { parse, read, type SeqError, SeqRecord, stringify, write } from '@seq/core';
import { isSimdActive, withoutSimd } from '@seq/core/kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attachQualities, fasta, qual, raw } from '../src/index.js';

const format = fasta;
const facts = (text: string) => parse(text, { format }).map(({ id, description, residues }) => [id, description, residues]);

describe('reading', () => {
  test.each(['\ufeff', '\n \n', '; a remark\n', '##FASTA\n'])('skips %j before the first title', (lead) => {
    expect(parse(`${lead}>a\nAC\n`, { formats: [fasta, qual, raw] })).toMatchObject([{ id: 'a', residues: 'AC' }]);
  });

  test('refuses other text before the first title, such as FASTQ', () => {
    expect(() => facts('@read\nAC\n+\n>>\n')).toThrow('line 1: expected a title line that starts with ">", found "@"');
  });

  test.each(['\t', '  ', '\u00a0'])('splits a title at %j, and writes the same separator', (separator) => {
    const text = `>a${separator}b > c\nAC\n`;
    expect(facts(text)).toEqual([['a', 'b > c', 'AC']]);
    expect(stringify(parse(text, { format }), { format })).toBe(text);
  });

  test('reads numbered, spaced and blank lines like the clean file', () => {
    expect(facts('>a\r\n  1 acgt acgt 8\r\n\r\n  9 gg\t\r\n\r\n>b')).toEqual(facts('>a\nacgtacgtgg\n>b\n'));
  });

  test.each([
    ['>a\nAC\nAC>b\nGG\n', 3, 'found ">"'],
    ['>a\nAC1GT\n', 2, 'found "1"'],
    ['>a\n12AC\n', 2, 'found "2"'],
    ['>a\nAC\0\n', 2, 'the byte 0x00'],
    ['>a\n40 40 12\n', 1, 'only numbers'],
  ])('refuses %j', (text, line, found) => {
    const error = { code: 'invalid-residue', line, record: 'a', reason: expect.stringContaining(found) };
    expect(() => facts(text)).toThrow(expect.objectContaining(error));
  });

  test('warns of the block mark of XMFA, and not of "=" among other gaps', () => {
    const lines = (text: string) => {
      const warnings: SeqError[] = [];
      parse(text, { format, onWarning: (warning) => warnings.push(warning) });
      return warnings.map(({ line }) => line);
    };
    expect([lines('>a\nAC\n=\n>b\nAC\n=\n'), lines('>a\nA=\n=\n>b\n=C\n')]).toEqual([[3], []]);
  });

  test('keeps the id of a title that starts with a no-break space', () => {
    expect(facts('>\u00a0a b\nAC\n')).toEqual([['a', 'b', 'AC']]);
  });

  test('has a kernel that takes each byte as the general path does, wherever it lies in a vector', () => {
    const reading = (bytes: Uint8Array) => {
      const log: unknown[] = [];
      const note = ({ message }: SeqError) => log.push(message);
      return [parse(bytes, { format, onInvalid: note, onWarning: note }), log];
    };
    for (let byte = 0; byte < 256; byte++) {
      const odd = 'ACGT'.repeat(9).slice(0, byte % 35) + String.fromCharCode(byte);
      const bytes = Buffer.from(`>a\nA\n>${odd}t\nC\n>c\nG${odd}T\n>d\nAC\n${odd.at(-1)}\n>e\n!\n`, 'latin1');
      expect(reading(bytes)).toEqual(withoutSimd(() => reading(bytes)));
    }
    expect(isSimdActive()).toBe(true);
  });

  test('reads more records in a chunk than the kernel takes in a call', () => {
    expect(parse(`>\nA\n${'>\n'.repeat(100_000)}`, { format })).toHaveLength(100_001);
  });

  test('goes on past a bad record', () => {
    const skipped: SeqError[] = [];
    const records = parse('>a\nAC\n>b\nGG\nG!\nGG\n>c\nTT\n', { format, onInvalid: (error) => skipped.push(error) });
    expect([records.map(({ residues }) => residues), skipped.map(({ record }) => record)]).toEqual([['AC', 'TT'], ['b']]);
  });

  test('refuses a record past the limit', () => {
    expect(() => parse('>a\nACGT\nACGT\n', { format, limits: { maxRecordSize: 6 } })).toThrow('maxRecordSize');
  });
});

describe('writing', () => {
  test('wraps as asked', () => {
    const record = new SeqRecord({ id: 'a', residues: 'ACGTA' });
    expect([2, 0].map((lineWidth) => stringify(record, { format, formatOptions: { lineWidth } }))).toEqual([
      '>a\nAC\nGT\nA\n',
      '>a\nACGTA\n',
    ]);
  });

  test('invents no residues for a record that only declares a length', () => {
    expect(() => stringify(new SeqRecord({ id: 'a', residues: '', length: 9 }), { format })).toThrow('holds no residues');
  });

  test('writes a title that reads back as one record', () => {
    const text = stringify(new SeqRecord({ id: 'a b', description: 'c\n>d', residues: 'AC' }), { format });
    expect(text).toBe('>a_b c >d\nAC\n');
  });
});

describe('properties', () => {
  const word = fc.stringMatching(/^[!-~éα]{1,12}$/);
  const residues = fc
    .tuple(fc.stringMatching(/^[ACGTNacgtMKV*.-]{0,90}$/), fc.constantFrom(1, 1, 700))
    .map(([unit, times]) => unit.repeat(times));
  const description = fc.array(word, { maxLength: 3 }).map((words) => words.join(' '));
  const records = fc.array(
    fc.record({ id: word, description, residues }).map((fields) => new SeqRecord(fields)),
    { maxLength: 5 },
  );

  test('write then read is the identity, and the batch path writes the same bytes', () =>
    fc.assert(
      fc.asyncProperty(records, fc.nat(100), async (given, lineWidth) => {
        const options = { format, formatOptions: { lineWidth } };
        const text = stringify(given, options);
        expect(parse(text, { format })).toEqual(given);
        const { readable, writable } = new TransformStream();
        const [copy] = await Promise.all([new Response(readable).text(), write(writable, read(text, { format }), options)]);
        expect(copy).toBe(text);
      }),
    ));

  test('chunks and kernels change nothing, errors included', () => {
    const pieces = fc.array(fc.constantFrom('>a', '>b c', '\n', '\n', '\r\n', 'ACGT', 'mk', ' ', '12', ';', '-', '!', 'é'), {
      maxLength: 30,
    });
    return fc.assert(
      fc.asyncProperty(pieces, async (chunks) => {
        const [whole, plain, cut] = [[], [], []] as unknown[][];
        const logTo = (log: unknown[]) => ({ format, onInvalid: ({ message }: SeqError) => log.push(message) });
        whole!.push(parse(chunks.join(''), logTo(whole!)));
        plain!.push(withoutSimd(() => parse(chunks.join(''), logTo(plain!))));
        cut!.push(await read(chunks, logTo(cut!)).toArray());
        expect([plain, cut]).toEqual([whole, whole]);
      }),
      { numRuns: 500 },
    );
  });
});

describe('QUAL', () => {
  const joined = async (scores: string) => {
    const all = [];
    for await (const record of attachQualities(parse('>a\nAC\n', { format }), read(scores, { format: qual }))) all.push(record);
    return all;
  };

  test('joins a FASTA file with its scores', async () => {
    expect(await joined('>a\n40 7\n')).toEqual([new SeqRecord({ id: 'a', residues: 'AC', quality: [40, 7] })]);
  });

  test.each([
    ['>a\n40\n', 'length-mismatch'],
    ['>b\n40 7\n', 'missing-data'],
    ['>a\n40 7\n>b\n1\n', 'missing-data'],
    ['>a\n40 x\n', 'invalid-quality'],
  ])('refuses the scores %j', (scores, code) => expect(joined(scores)).rejects.toMatchObject({ code }));
});

test('raw is not taken for prose', () => {
  expect(() => parse('Dear colleague\n', { formats: [fasta, raw] })).toThrow('no known format');
});

test('a FASTA file that has lost its title is not read as one raw record a line', () => {
  expect(() => parse('ACGT\nAC\n', { formats: [fasta, raw], source: 'gene.fasta' })).toThrow('expected a title line');
});
