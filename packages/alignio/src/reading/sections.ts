import { type Parser, SeqError } from '@seq/core';
import { lineParser } from '@seq/core/toolkit';
import { build, type Context } from './build.js';
import { Draft } from './draft.js';
import type { LineRun, RunHandler } from './run-parser.js';

/** Reads the lines of one alignment into its draft. A draft that ends with no rows is passed over. */
export interface Section {
  line(text: string, number: number): void;
  /** Takes the plain lines that come next in a run, if it can do so faster. None of them may start or end an alignment. */
  run?(lines: LineRun): void;
  /** Whether this line belongs to the next alignment. */
  endsBefore?(text: string): boolean;
  /** Whether this is the alignment's last line. */
  endsWith?(text: string): boolean;
  /** There are no more lines; `number` was the last. */
  finish?(number: number): void;
}

/** Rejects the alignment in which a coded error arose. */
export function giveUp(error: unknown, context: Context, line: number): void {
  if (error instanceof SeqError) return context.reject(error);
  if (!(error instanceof RangeError)) throw error;
  context.reject(new SeqError('limit-exceeded', 'the alignment is too large for JavaScript', { line, cause: error }));
}

/** Hands lines to one section after another, going on after a fault if the caller allows. `end` closes the open section. */
export function sectionHandler(context: Context, open: (draft: Draft) => Section): RunHandler {
  let draft = new Draft();
  let section: Section | undefined;
  let hasFailed = false;

  function close(number: number): void {
    try {
      if (!hasFailed) section?.finish?.(number);
      if (!hasFailed && draft.rows.length > 0) context.emit(build(draft, context));
    } catch (error) {
      giveUp(error, context, number);
    }
    draft = new Draft();
    section = undefined;
    hasFailed = false;
  }

  return {
    line(text, number) {
      if (section?.endsBefore?.(text)) close(number - 1);
      section ??= open(draft);
      try {
        if (!hasFailed) section.line(text, number);
      } catch (error) {
        giveUp(error, context, number);
        hasFailed = true;
      }
      if (section.endsWith?.(text)) close(number);
    },
    run(lines) {
      try {
        if (!hasFailed) section?.run?.(lines);
      } catch (error) {
        giveUp(error, context, lines.number);
        hasFailed = true;
      }
    },
    end: close,
  };
}

/** A parser for a file of alignments, one after another. */
export function sectionParser(context: Context, open: (draft: Draft) => Section): Parser {
  return lineParser(context, sectionHandler(context, open));
}
