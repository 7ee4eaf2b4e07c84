import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { guessAlphabet, lineParser, quote } from '@seq/core/toolkit';
import { residueError, tidy } from '../text.js';
import { opensAssembly, wordsOf } from './words.js';

/** A paragraph: a class and a name, then residues or tags. */
interface AceObject {
  /** In lower case. */
  readonly kind: string;
  readonly name: string;
  residues: string;
  title?: string;
  /** The name of the DNA or Peptide object that a Sequence or Protein points to. */
  link?: string;
}

const holdsResidues = (kind: string): boolean => kind === 'dna' || kind === 'peptide';

export function createAceParser(context: ParseContext<SeqRecord>): Parser {
  const titles = new Map<string, string>();
  let object: AceObject | undefined;
  let isSkipping = false;
  let hasWarned = false;

  function reject(error: SeqError): void {
    [object, isSkipping] = [undefined, true];
    context.reject(error);
  }

  function leaveOut(text: string, line: number): void {
    if (!hasWarned)
      context.warnOfFile('data-loss', `only residues and titles are read; ${quote(text)} and its like are left out`, { line });
    hasWarned = true;
  }

  function finish(): void {
    const ended = object;
    [object, isSkipping] = [undefined, false];
    if (!ended) return;
    const { kind, name, residues, title, link = name } = ended;
    if (title !== undefined) titles.set(`${kind === 'protein' ? 'peptide' : 'dna'} ${link}`, title);
    if (!holdsResidues(kind)) return;
    const alphabet = kind === 'peptide' ? 'protein' : guessAlphabet(residues) === 'rna' ? 'rna' : 'dna';
    context.emit(new SeqRecord({ id: name, description: titles.get(`${kind} ${name}`), residues, alphabet }, false));
    titles.delete(`${kind} ${name}`);
  }

  function open(text: string, line: number): void {
    if (opensAssembly(text)) {
      const reason =
        'this is an assembly from phrap or Consed, another format that is also called ace; only ACeDB files can be read';
      throw new SeqError('unsupported', reason, { line });
    }
    const [kind = '', name] = wordsOf(text) ?? [];
    if (name === undefined || !/^-?[A-Za-z]\w*$/.test(kind)) {
      return reject(new SeqError('syntax', `expected a class and a name, such as DNA : "name", found ${quote(text)}`, { line }));
    }
    object = { kind: kind.toLowerCase(), name, residues: '' };
    if (!/^(dna|peptide|sequence|protein)$/.test(object.kind)) leaveOut(text, line);
  }

  function takeLine(open: AceObject, text: string, line: number): void {
    if (holdsResidues(open.kind)) {
      const residues = text.split('//', 1)[0]!.replace(/\s+/g, '');
      const error = residueError(residues, line, open.name);
      if (error) return reject(error);
      open.residues += residues;
    } else if (open.kind === 'sequence' || open.kind === 'protein') {
      const words = wordsOf(text) ?? [];
      // A dump may follow the tag, and each value, with `-O` and a time stamp.
      const [tag = '', ...values] = words.filter((word, index) => word !== '-O' && words[index - 1] !== '-O');
      if (tag.toLowerCase() === 'title') open.title = values.join(' ');
      else if (holdsResidues(tag.toLowerCase())) open.link = values[0];
      else leaveOut(text, line);
    }
  }

  return lineParser(context, {
    line(raw, line) {
      const text = tidy(raw);
      if (!text) finish();
      else if (isSkipping || text.startsWith('//')) return;
      else if (!object) open(text, line);
      else if (holdsResidues(object.kind) && /^(DNA|Peptide|Sequence|Protein)\s*[:"]/i.test(text)) {
        finish();
        open(text, line);
      } else takeLine(object, text, line);
    },
    end(line) {
      finish();
      if (context.itemCount === 0) context.reject(new SeqError('missing-data', 'expected a DNA or Peptide object', { line }));
    },
  });
}
