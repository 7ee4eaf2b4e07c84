import { defineFormat, parse, type SeqError as Coded, SeqError } from '@seq/core';
import { type LineHandler, lineParser } from '@seq/core/toolkit';
import { describe, expect, it } from 'vitest';

const coded = (text: string) => expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining(text) });
const createParser = (context) => lineParser(context, { line: () => context.emit(context.options) });
const define = (more: object) => defineFormat({ name: 'mine', createParser, ...more });

describe('defineFormat', () => {
  it('takes a bare default for an option, and one value for a list', () => {
    const format = define({ options: { score: 0, mark: { default: '#' } }, suffixes: '.mine', title: undefined, own: 1 });
    expect(format).toMatchObject({ suffixes: ['.mine'], title: 'mine', own: 1 });
    expect(parse('x', { format, formatOptions: { score: 5 } })).toEqual([{ score: 5, mark: '#' }]);
  });

  it('takes what plain JavaScript gets slightly wrong, as the first release did', () => {
    const format = define({ options: { score: { type: 'number' } }, keeps: ['feature'], kind: 'dna', capacity: 'many' });
    expect(format).toMatchObject({ keeps: ['features'], kind: 'sequence' });
    expect(define({ kind: 'alignments' }).kind).toBe('alignment');
    expect(parse('x', { format })).toEqual([{ score: undefined }]);
    expect(parse('x', { format, formatOptions: { score: 5 } })).toEqual([{ score: 5 }]);
  });

  it.each([
    [{ options: ['score'] }, "description: 'the least score', default: 0"],
    [{ options: { score: null } }, 'default: 0'],
    [{ options: { score: { default: 1, choices: 1 } } }, 'default: 0'],
    [{ detect: /^#/ }, 'detect to be a function'],
    [{ createParser: undefined }, 'createParser or createWriter'],
  ])('refuses %j', (more, text) => {
    expect(() => define(more)).toThrow(coded(text));
  });

  it('refuses what is no definition', () => {
    expect(() => defineFormat('mine' as never)).toThrow(coded("{ name: 'mine'"));
  });
});

describe('lineParser', () => {
  function run(more: Partial<LineHandler>, onInvalid?: (error: Coded) => void) {
    const format = defineFormat<string>({
      name: 'words',
      createParser: (context) =>
        lineParser(context, {
          line(text) {
            if (text.startsWith('!')) throw new SeqError('syntax', 'bad', text === '!!' ? { line: 1 } : {});
            context.emit(text);
          },
          ...more,
        }),
    });
    return parse('a\n!\nb\n!!\nc', { format, onInvalid });
  }

  it('adds the line to an error, which ends the reading even if the caller would skip', () => {
    expect(() => run({}, () => {})).toThrow('line 2: bad');
    expect(() => run({ canSkip: true })).toThrow('line 2: bad');
  });

  it("lets the caller skip an item if the handler can, and keeps an error's own line", () => {
    const lines: unknown[] = [];
    const end = () => {
      throw new SeqError('truncated', 'short');
    };
    expect(run({ canSkip: true, end }, ({ line }) => lines.push(line))).toEqual(['a', 'b', 'c']);
    expect(lines).toEqual([2, 1, 5]);
  });
});
