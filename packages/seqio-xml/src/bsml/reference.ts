import type { CrossReference, Field, Reference } from '@seq/core';
import { crossReferenceFrom, crossReferenceText } from '../header.js';
import type { Element } from '../xml/element.js';
import type { XmlWriter } from '../xml/writer.js';
import { attributesOf, writeAttributes } from './attributes.js';

export function readReference(element: Element): Reference {
  const { dbxref } = element.attributes;
  const ranges: [number, number][] = [];
  const crossReferences: CrossReference[] = dbxref
    ? [crossReferenceFrom(/^\d+$/.test(dbxref) ? `MEDLINE:${dbxref}` : dbxref)]
    : [];
  const other: Field[] = [];
  const named: Record<string, string | number> = {};
  for (const [name, value] of attributesOf(element)) {
    const range = name === 'range' && /^(\d{1,15})\.\.(\d{1,15})$/.exec(value);
    if (range) ranges.push([Number(range[1]), Number(range[2])]);
    else if (name === 'database-xref') crossReferences.push(crossReferenceFrom(value));
    else if (name === 'number' && /^\d{1,9}$/.test(value)) named.number = Number(value);
    else if (name === 'consortium' || name === 'remark') named[name] = value;
    else other.push([name, value]);
  }
  // GenBank's names hold a comma, with no space after it.
  const authors = element
    .textOf('RefAuthors')
    ?.split(/, | and /)
    .filter(Boolean);
  const all = {
    ...named,
    ranges,
    authors,
    title: element.textOf('RefTitle'),
    journal: element.textOf('RefJournal'),
    crossReferences,
    other,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined && value.length !== 0));
}

export function writeReference(xml: XmlWriter, reference: Reference): void {
  const { number, consortium, remark, ranges = [], crossReferences = [], other = [] } = reference;
  xml.parent('Reference', {}, () => {
    for (const [name, content] of Object.entries({ number, consortium, remark })) {
      if (content !== undefined) xml.empty('Attribute', { name, content });
    }
    for (const range of ranges) xml.empty('Attribute', { name: 'range', content: range.join('..') });
    for (const target of crossReferences) xml.empty('Attribute', { name: 'database-xref', content: crossReferenceText(target) });
    writeAttributes(xml, other);
    xml.leaf('RefAuthors', reference.authors?.join(', '));
    xml.leaf('RefTitle', reference.title);
    xml.leaf('RefJournal', reference.journal);
  });
}
