import { type Parser, SeqError } from '@seq/core';
import { type LineHandler, lineParser } from '@seq/core/toolkit';
import { build, type Context } from './build.js';
import { Draft } from './draft.js';

/** Reads the lines of one alignment into its draft. A draft that ends with no rows is passed over. */
export interface Section {
  line(text: string, number: number): void;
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

/** A line handler that also lets its parser work on the open section. */
export interface SectionHandler<S> extends LineHandler {
  /** Closes the open section if this line belongs to the next alignment. Call it before `line`. */
  closeBefore(text: string, number: number): void;
  /** Lets `take` add a line to the open section, and says whether it did. The line may not start or end an alignment. */
  offer(take: (section: S, number: number) => boolean, number: number): boolean;
}

/** Hands lines to one section after another, going on after a fault if the caller allows. `end` closes the open section. */
export function sectionHandler<S extends Section>(context: Context, open: (draft: Draft) => S): SectionHandler<S> {
  let draft = new Draft();
  let section: S | undefined;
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
    closeBefore(text, number) {
      if (section?.endsBefore?.(text)) close(number - 1);
    },
    line(text, number) {
      section ??= open(draft);
      try {
        if (!hasFailed) section.line(text, number);
      } catch (error) {
        giveUp(error, context, number);
        hasFailed = true;
      }
      if (section.endsWith?.(text)) close(number);
    },
    offer(take, number) {
      try {
        return section !== undefined && !hasFailed && take(section, number);
      } catch (error) {
        giveUp(error, context, number);
        return (hasFailed = true);
      }
    },
    end: close,
  };
}

/** A parser for a file of alignments, one after another. */
export function sectionParser(context: Context, open: (draft: Draft) => Section): Parser {
  const sections = sectionHandler(context, open);
  return lineParser(context, {
    line(text, number) {
      sections.closeBefore(text, number);
      sections.line(text, number);
    },
    end: sections.end,
  });
}
