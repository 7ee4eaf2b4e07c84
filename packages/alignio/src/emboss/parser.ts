import { type Parser, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { isBlank } from '../reading/text.js';
import { markxBody } from './markx.js';
import { type Body, pairBody } from './pair.js';

/** The first line of each alignment in a report from before EMBOSS 2. */
export const OLD_TITLE: RegExp = /^(?:Global|Local): (\S*) vs (\S*)\s*$/;

/** What the top of a report says about all its alignments. */
interface Report {
  layout: string;
  readonly flags: Set<string>;
}

function embossSection(draft: Draft, context: Context, report: Report): Section {
  let body: Body | undefined;
  let [length, margin, hasBegun] = [NaN, 21, false];

  function addRow(name: string, text: string, line: number): void {
    if (body) throw unexpected('every sequence to be named before the rows', text, line, name);
    draft.addRow(name, line);
  }

  function readField(text: string, line: number): void {
    const colon = text.indexOf(':');
    const [name, value] = [text.slice(0, Math.max(colon, 0)).trim(), text.slice(colon + 1).trim()];
    if (text.trimStart()[0] === '-' && !text.startsWith('--')) report.flags.add(text.trim());
    else if (/^\d+$/.test(name)) addRow(value, text, line);
    else if (name === 'Align_format') report.layout = value;
    else if (name === 'Length') length = Number(value);
    else if (name === 'Aligned_sequences') hasBegun = true;
    else if (name) draft.annotations.push([name, value]);
    if (name === 'Matrix' && /^E(DNA|NUC|BLOSUM|PAM)/.test(value))
      draft.alphabet = /^E[DN]/.test(value) ? 'nucleotide' : 'protein';
  }

  function startBody(text: string, line: number): Body {
    const { layout, flags } = report;
    if (draft.rows.length === 0) throw unexpected('a header that names the sequences', text, line);
    if (/^(pair|srspair|srs|simple|multiple|unknown)$/.test(layout)) return pairBody(draft, margin);
    if (layout === 'markx0' && draft.rows.length === 2)
      return markxBody(draft, context, (index) => flags.has(`-sreverse${index + 1}`) || flags.has('-sreverse'));
    throw new SeqError('unsupported', `expected the layout pair, srspair, simple or markx0, found ${quote(layout)}`, { line });
  }

  return {
    endsBefore: (text) => hasBegun && (/^(# Aligned_sequences:|#{20})/.test(text) || OLD_TITLE.test(text)),
    line(text, line) {
      const title = OLD_TITLE.exec(text);
      if (title) {
        [margin, hasBegun] = [25, true];
        for (const name of title.slice(1)) addRow(name, text, line);
      } else if (text[0] === '#') readField(text.slice(1), line);
      else if (text.startsWith('Score:')) readField(text, line);
      else if (/^(Overall )?%id =/.test(text)) draft.annotations.push(['comment', text.trim()]);
      else if (body || !isBlank(text)) (body ??= startBody(text, line)).line(text, line);
    },
    finish(line) {
      if (!hasBegun && !body && context.itemCount > 0) return;
      if (!body?.finish()) throw cutShort('a line for each row', line, draft);
      if (length >= 0 && length !== draft.width) {
        const reason = `the header gives a length of ${length}, but the rows have ${draft.width}`;
        throw new SeqError(draft.width < length ? 'truncated' : 'length-mismatch', reason, draft.rows[0]!.place);
      }
    },
  };
}

export function createEmbossParser(context: Context): Parser {
  const report: Report = { layout: 'pair', flags: new Set() };
  return sectionParser(context, (draft) => embossSection(draft, context, report));
}
