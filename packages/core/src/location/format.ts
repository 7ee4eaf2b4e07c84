import { wrongShape } from '../error.js';
import { type Location, LOCATION_SHAPE, type Position } from './location.js';

const MARKS = { before: '<', after: '>', uncertain: '?' };

function formatPosition(position: Position): string {
  if (typeof position === 'number') return `${position}`;
  switch (position.kind) {
    case 'within':
      return `(${position.low}.${position.high})`;
    case 'one-of':
      return `one-of(${position.positions.join(',')})`;
    case 'unknown':
      return '?';
    default:
      return `${MARKS[position.kind]}${position.position}`;
  }
}

/** A location as INSDC text. */
export function formatLocation(location: Location): string {
  switch (location.kind) {
    case 'range':
      return `${formatPosition(location.start)}..${formatPosition(location.end)}`;
    case 'point': {
      const text = formatPosition(location.position);
      // Standing alone, "102.110" has no brackets.
      return text.startsWith('(') ? text.slice(1, -1) : text;
    }
    case 'between':
      return `${location.left}^${location.right}`;
    case 'complement':
      return `complement(${formatLocation(location.location)})`;
    case 'remote':
      return `${location.accession}:${formatLocation(location.location)}`;
    case 'gap':
      return `gap(${location.estimated ? 'unk' : ''}${location.length ?? ''})`;
    case 'unparsed':
      return location.text;
    default:
      if (!location.parts) throw wrongShape(LOCATION_SHAPE, location);
      return `${location.kind}(${location.parts.map(formatLocation).join(',')})`;
  }
}
