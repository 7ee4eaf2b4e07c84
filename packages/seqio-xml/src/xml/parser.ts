import { type Head, type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import { limitError, lineParser, quote } from '@seq/core/toolkit';
import { SaxesParser } from 'saxes';
import { Element } from './element.js';

/** The name of a document's root element, in lower case, if the head reaches it. */
export function rootName({ text }: Head): string | undefined {
  if (!text.trimStart().startsWith('<')) return undefined;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (text.startsWith('<!--', at)) at = text.indexOf('-->', at);
    else if (!'?!'.includes(text[at + 1] ?? '?')) return /^<([\w:.-]+)[\s/>]/.exec(text.slice(at, at + 80))?.[1]!.toLowerCase();
    if (at < 0) break;
  }
  return undefined;
}

export interface Dialect {
  readonly root: string;
  /** The element that is handed over as soon as it closes, and then forgotten. It may be the root. */
  readonly unit: string;
  /** Makes records of a unit. Each function gives one, or throws to reject just that one. */
  read(unit: Element): (() => SeqRecord)[];
  /** Elements outside the units that only hold them, and so are no loss. */
  readonly wrappers?: readonly string[];
}

interface UnitReader {
  deliver(unit: Element): void;
  warnOfUnread(elements: readonly Element[], kind: 'warn' | 'warnOfFile'): void;
}

/** Makes records of one file's units, and warns once of each kind of element that is left out. */
function unitReader(context: ParseContext<SeqRecord>, dialect: Dialect): UnitReader {
  const reported = new Set<string>();

  function warnOfUnread(elements: readonly Element[], kind: 'warn' | 'warnOfFile'): void {
    for (const element of elements) {
      if (reported.has(element.name)) continue;
      reported.add(element.name);
      context[kind]('data-loss', `the element ${quote(element.name)} has no place in a record, and is left out`, {
        line: element.line,
      });
    }
  }

  function attempt<T>(step: () => T): T[] {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof SeqError) || error.code === 'limit-exceeded') throw error;
      context.reject(error);
      return [];
    }
  }

  function deliver(unit: Element): void {
    const makers = attempt(() => dialect.read(unit)).flat();
    const records = makers.flatMap(attempt);
    if (records.length === makers.length) warnOfUnread(unit.unread(), records.length === 1 ? 'warn' : 'warnOfFile');
    records.forEach(context.emit);
  }

  return { deliver, warnOfUnread };
}

/** saxes loads no DTD and expands no entity that a document declares. */
export function xmlParser(context: ParseContext<SeqRecord>, dialect: Dialect): Parser {
  const sax = new SaxesParser({ position: false, xmlns: false });
  const open: Element[] = [];
  const { deliver, warnOfUnread } = unitReader(context, dialect);
  const isNamed = (element: Element, name: string): boolean => element.name.toLowerCase() === name.toLowerCase();
  let unit: Element | undefined;
  const closed: Element[] = [];
  let line = 0;
  let hasBegun = false;
  let hasEnded = false;

  sax.on('error', ({ message }) => {
    if (hasEnded) throw new SeqError('truncated', `the file ends before </${open.at(-1)?.name ?? dialect.root}>`, { line });
    const reason = message.includes('undefined entity') ? 'an entity other than the five built in; DTDs are never read' : message;
    throw new SeqError('syntax', `expected well-formed XML: ${reason.slice(0, 200).replace(/\.$/, '')}`, { line });
  });
  sax.on('xmldecl', ({ encoding = 'utf-8' }) => {
    if (/^(utf-?(8|16.*)|(us-)?ascii|iso[-_]?8859-1|latin-?1|(windows-|cp)1252)$/i.test(encoding)) return;
    context.warnOfFile('suspicious', `the encoding ${quote(encoding)} is not known, so text beyond ASCII may be misread`, {
      line,
    });
  });
  sax.on('opentag', ({ name, attributes }) => {
    const element = new Element(name, attributes, line);
    const { maxNesting } = context.limits;
    if (open.length >= maxNesting) throw limitError('maxNesting', maxNesting, 'the depth of the XML', { line });
    if (open.length === 0 && !isNamed(element, dialect.root)) {
      throw new SeqError('syntax', `expected the root element <${dialect.root}>, found ${quote(name)}`, { line });
    }
    const isWrapper = (outer: Element): boolean => outer === open[0] || Boolean(dialect.wrappers?.includes(outer.name));
    if (unit) open.at(-1)!.children.push(element);
    else if (isNamed(element, dialect.unit)) unit = element;
    else if (open.length > 0 && open.every(isWrapper) && !isWrapper(element)) warnOfUnread([element], 'warnOfFile');
    open.push(element);
  });
  // saxes reports a close before it checks the tag's name, so the unit waits until the line has passed.
  sax.on('closetag', () => {
    if (open.pop() !== unit) return;
    closed.push(unit!);
    unit = undefined;
  });
  for (const event of ['text', 'cdata'] as const) {
    sax.on(event, (text) => {
      if (unit && open.at(-1)!.children.length === 0) open.at(-1)!.content += text;
    });
  }

  return lineParser(context, {
    line(text, number) {
      line = number;
      // White space before the declaration is not allowed, but is common in files that were pasted.
      const rest = hasBegun ? text : text.trimStart();
      hasBegun ||= rest !== '';
      if (hasBegun) sax.write(`${rest}\n`);
      closed.splice(0).forEach(deliver);
    },
    end() {
      hasEnded = true;
      sax.close();
    },
  });
}
