import { type Limits, SeqError } from '@seq/core';
import { decodeText, limitError, MAX_STRING_LENGTH, quote } from '@seq/core/toolkit';
import { SaxesParser } from 'saxes';
import type { Packet } from './packets.js';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

export const childrenOf = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

/** The document in a packet. saxes loads no DTD and expands no entity that a document declares. */
export function readXml({ data, offset }: Packet, root: string, { maxNesting }: Limits): Element {
  if (data.length > MAX_STRING_LENGTH) throw new SeqError('limit-exceeded', `<${root}> is too long for a string`, { offset });
  const sax = new SaxesParser({ position: false, xmlns: false });
  const open: Element[] = [{ name: '', attributes: {}, children: [], text: '' }];
  sax.on('error', ({ message }) => {
    throw new SeqError('syntax', `expected well-formed XML in <${root}>: ${message.slice(0, 200).replace(/\.$/, '')}`, {
      offset,
    });
  });
  sax.on('opentag', ({ name, attributes }) => {
    if (open.length > maxNesting) throw limitError('maxNesting', maxNesting, 'the depth of the XML', { offset });
    const element = { name, attributes, children: [], text: '' };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  sax.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const) sax.on(event, (text) => (open.at(-1)!.text += text));
  sax.write(decodeText(data)).close();
  const found = open[0]!.children[0]!;
  if (found.name !== root) throw new SeqError('syntax', `expected the element <${root}>, found ${quote(found.name)}`, { offset });
  return found;
}
