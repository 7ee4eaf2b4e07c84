import { type ErrorCode, type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { lineParser, quote, splitTitle, type Title } from '@seq/core/toolkit';
import { isComment } from '../head.js';

export function createQualParser(context: ParseContext<SeqRecord>): Parser {
  let title: Title | undefined;
  let scores: number[] = [];
  let isSkipping = false;
  let warnedOfNegative = false;

  function finish(): void {
    if (title) context.emit(new SeqRecord({ ...title, residues: '', quality: Uint8Array.from(scores) }, false));
  }

  function reject(code: ErrorCode, reason: string, line: number): void {
    const record = title?.id;
    [title, isSkipping] = [undefined, true];
    context.reject(new SeqError(code, reason, { line, record }));
  }

  function takeScores(text: string, line: number): void {
    for (const word of text.trim().split(/\s+/)) {
      const score = /^-?\d+$/.test(word) ? Number(word) : NaN;
      if (!(score <= 255)) return reject('invalid-quality', `expected a score from 0 to 255, found ${quote(word)}`, line);
      // SOLiD writes -1 for a base that was not called.
      if (score < 0 && !warnedOfNegative) context.warn('repaired', 'negative scores are read as 0', { line, record: title?.id });
      warnedOfNegative ||= score < 0;
      scores.push(Math.max(score, 0));
    }
  }

  return lineParser(context, {
    line(text, line) {
      if (text.startsWith('>')) {
        finish();
        [title, scores, isSkipping] = [splitTitle(text.slice(1).trim()), [], false];
      } else if (text.trim() && !isComment(text) && !isSkipping) {
        if (title) takeScores(text, line);
        else reject('syntax', `expected a title line that starts with ">", found ${quote(text)}`, line);
      }
    },
    end: finish,
  });
}
