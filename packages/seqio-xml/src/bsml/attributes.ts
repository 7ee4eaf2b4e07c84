import type { Field } from '@seq/core';
import type { Element } from '../xml/element.js';
import type { XmlWriter } from '../xml/writer.js';

export const crossReferenceIn = ({ attributes }: Element): string =>
  `${attributes.database ?? ''}:${attributes.identifier ?? ''}`;

/** The named values that any BSML element may hold. */
export function attributesOf(owner: Element): Field[] {
  return owner.all('Attribute', 'Cross-reference').map((element) => {
    const { name = '', content = '' } = element.attributes;
    return element.name === 'Attribute' ? [name, content] : ['database-xref', crossReferenceIn(element)];
  });
}

export function writeAttributes(xml: XmlWriter, fields: readonly Field[]): void {
  for (const [name, content] of fields) xml.empty('Attribute', { name, content });
}
