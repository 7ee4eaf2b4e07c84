import { parse, read, type SeqError, SeqRecord, stringify, write } from '@seq/core';
import { withoutSimd } from '@seq/core/kernel';
import { formatSuite } from '@seq/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fastq, fastqIllumina, fastqSolexa } from '../src/index.js';

const format = fastq;
const GOOD = '@good\nAC\n+\n!I\n';
const facts = (text: string) => parse(text, { format }).map(({ id, residues, quality }) => [id, residues, [...quality!]]);

const checks = [
  ...formatSuite(fastq, {
    samples: {
      plain: '@one first\nACGT\n+\n!5I~\n@twö\nnn\n+twö\n@+\n@empty\n\n+\n\n@last\nA\n+\nI\n',
      wrapped: '\n@one \nACG\nT.\n+\n@II\n+@\n\n@two\nAC \n+\nII\n\n',
    },
  }),
  ...formatSuite(fastqIllumina, { samples: { old: '@one\nACGT\n+one\n@Bh~\n' } }),
  ...formatSuite(fastqSolexa, { samples: { older: '@one\nACGT\n+\n;@Jh\n' } }),
];
for (const { name, run } of checks) test(name, run);

describe('reading', () => {
  test('counts scores, so they may be wrapped and may start with @', () => {
    expect(facts('@a\nAC\nG\n+\n@\n@!\n@b\nT\n+\n@\n')).toEqual([
      ['a', 'ACG', [31, 31, 0]],
      ['b', 'T', [31]],
    ]);
  });

  test.each(['@a\n\n+\n\n', '@a\n\n+\n', '@a\n+'])('keeps the empty read %j', (text) => {
    expect(facts(GOOD + text).at(-1)).toEqual(['a', '', []]);
  });

  test.each([
    ['a\nAC\n+\nII\n', 'syntax', 5],
    ['@a\nAC\n+b\nII\n', 'syntax', 7],
    ['@a\nAC\n+ab\nII\n', 'syntax', 7],
    ['@a\nA C\n+\nIII\n', 'invalid-residue', 6],
    ['@a\nACG\n+\nI I\n', 'invalid-quality', 8],
    ['@a\nAC\n+\nIII\n', 'length-mismatch', 8],
    [`@a\nAC\n+\nI\n${GOOD}`, 'length-mismatch', 8],
    ['@a\nAC\n+\nI', 'truncated', 8],
    ['@a\nAC', 'truncated', 6],
  ])('refuses %j', (text, code, line) => {
    expect(() => facts(GOOD + text)).toThrow(expect.objectContaining({ code, line }));
  });

  test('counts each bad record once when skipping', () => {
    const skipped: unknown[] = [];
    const text = `${GOOD}@a\nA!\n+\n@I\n@b\nAC\n+\nI\n${GOOD}@c\nAC\n`;
    expect(parse(text, { format, onInvalid: ({ record }) => skipped.push(record) })).toHaveLength(2);
    expect(skipped).toEqual(['a', 'b', 'c']);
  });

  test('reports scores that look offset by 64 but reads them as 33, and trusts PacBio', () => {
    const warningsFor = (scores: string) => {
      const codes: string[] = [];
      const [record] = parse(`@a\n${'AC'.repeat(150)}\n+\n${scores.repeat(150)}\n`, {
        format,
        onWarning: ({ code }) => codes.push(code),
      });
      return [record!.quality![0], ...codes];
    };
    expect(['hB', '~h', 'II'].map(warningsFor)).toEqual([[71, 'suspicious'], [93], [40]]);
  });
});

describe('encodings', () => {
  test('Solexa scores become Phred scores, and come back as they were', () => {
    const text = '@a\nAAAAAAA\n+\n;<=>@Jh\n';
    const records = parse(text, { format: fastqSolexa });
    expect([...records[0]!.quality!]).toEqual([1, 1, 2, 2, 3, 10, 40]);
    expect(stringify(records, { format: fastqSolexa })).toBe(text);
  });

  test('a score too high for the encoding is capped, with a warning', () => {
    const warnings: SeqError[] = [];
    const text = stringify(parse('@a\nAC\n+\n!~\n', { format }), {
      format: fastqIllumina,
      onWarning: (warning) => warnings.push(warning),
    });
    expect([text, warnings[0]?.code]).toEqual(['@a\nAC\n+\n@~\n', 'data-loss']);
  });

  test('scores are made up only on request', () => {
    const record = new SeqRecord({ id: 'a', residues: 'AC' });
    expect(() => stringify(record, { format })).toThrow('fillQuality');
    expect(stringify(record, { format, formatOptions: { fillQuality: 40 } })).toBe('@a\nAC\n+\nII\n');
  });
});

describe('properties', () => {
  const calls = fc.array(fc.tuple(fc.constantFrom(...'ACGTNacgt.'), fc.nat(62)), { size: 'medium' });
  const record = fc
    .tuple(fc.stringMatching(/^[!-~]{1,9}$/), calls)
    .map(
      ([id, pairs]) =>
        new SeqRecord({ id, residues: pairs.map(([base]) => base).join(''), quality: pairs.map(([, score]) => score) }),
    );

  test('write then read is the identity, and the batch path writes the same bytes', () =>
    fc.assert(
      fc.asyncProperty(fc.array(record), fc.constantFrom(fastq, fastqIllumina), async (records, format) => {
        const text = stringify(records, { format });
        expect(parse(text, { format })).toEqual(records);
        const { readable, writable } = new TransformStream();
        const [copy] = await Promise.all([new Response(readable).text(), write(writable, read(text, { format }), { format })]);
        expect(copy).toBe(text);
      }),
    ));

  test('chunks, kernels and the four-line path change nothing, errors included', () => {
    const lines = fc.array(
      fc.constantFrom(GOOD.trim(), '@a\nAC\n+a\n@I', '@a', 'AC', 'A', '+', '+a', '+b', 'II', '@I', 'I\x7f', ''),
      { maxLength: 16 },
    );
    return fc.assert(
      fc.asyncProperty(lines, async (given) => {
        const chunks = [GOOD, ...given.map((line) => `${line}\n`)];
        const text = chunks.join('');
        const logs: unknown[][] = [[], [], [], []];
        const logTo = (index: number) => ({ format, onInvalid: ({ message }: SeqError) => logs[index]!.push(message) });
        logs[0]!.push(parse(text, logTo(0)));
        logs[1]!.push(withoutSimd(() => parse(text, logTo(1))));
        logs[2]!.push(await read(chunks, logTo(2)).toArray());
        // A space at the end of each line sends every record down the general path.
        logs[3]!.push(parse(text.replaceAll('\n', ' \n'), logTo(3)));
        expect(logs).toEqual(Array(4).fill(logs[0]));
      }),
      { numRuns: 500 },
    );
  });

  test('the kernel declines every damaged record that the general path does', () => {
    const damage = fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(10, 32, 43, 64, 127)));
    fc.assert(
      fc.property(fc.nat(40), fc.boolean(), damage, (length, repeats, [at, byte]) => {
        const title = 'a title of some length';
        const content = Buffer.from(
          GOOD + `@${title}\n${'G'.repeat(length)}\n+${repeats ? title : ''}\n${'5'.repeat(length)}\n`.repeat(2),
        );
        content[GOOD.length + (at % (content.length - GOOD.length))] = byte;
        const outcome = () => {
          const log: unknown[] = [];
          return [parse(content, { format, onInvalid: ({ message }) => log.push(message) }), log];
        };
        expect(outcome()).toEqual(withoutSimd(outcome));
      }),
      { numRuns: 2000 },
    );
  });

  test('large files read side by side do not mix', async () => {
    const files = [...'ACGTNR'].map((base) => `@r\n${base.repeat(5000)}\n+\n${'5'.repeat(5000)}\n`.repeat(200));
    const copies = files.map(async (text) => {
      const { readable, writable } = new TransformStream();
      return (
        (await Promise.all([new Response(readable).text(), write(writable, read(text, { format }), { format })]))[0] === text
      );
    });
    expect(await Promise.all(copies)).toEqual(files.map(() => true));
  });
});
