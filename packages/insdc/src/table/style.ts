import { afterCommas, type Wrapping } from '../wrap.js';
import { endsWithinWord, MAX_WIDTH } from './word-breaks.js';

/** How a format lays out its feature table. */
export interface TableStyle {
  /** The key of its layout hints. */
  readonly name: string;
  /** The two characters that start each line. */
  readonly margin: string;
  readonly location: Wrapping;
  /** How a qualifier is broken into lines, in a feature of this type. */
  wrapping(name: string, type: string): Wrapping;
  /** Whether a qualifier's value usually goes without quotes. */
  isBare(name: string): boolean;
}

/** The column at which locations and qualifiers start, counting from 0. */
export const VALUE_COLUMN = 21;

/** The qualifier that carries a feature key which other programs could not read in the key's own place. */
export const KEY_QUALIFIER = 'feature_key';

/** The nearest thing to a feature key that is one word. */
export const keyWord = (type: string): string => type.replace(/[^!-~]|^\//g, '_') || 'misc_feature';

/** Whether `key` is what a writer made of `type`, by replacing characters or cutting it short. */
export const isKeyFor = (key: string, type: string): boolean =>
  key !== type && keyWord(type).replace(/\W/g, '_').startsWith(key.replace(/\W/g, '_'));

const BARE =
  /^(anticodon|calculated_mol_wt|citation|codon_start|compare|direction|estimated_length|mod_base|number|rpt_type|rpt_unit_range|tag_peptide|transl_except|transl_table)$/;

/** The style of GenBank and EMBL, whose lines hold 58 and 59 characters of a value. */
export function insdcStyle(name: string, margin: string, width: number): TableStyle {
  const letters: Wrapping = { width, marks: [], glue: () => '' };
  const list: Wrapping = { ...letters, marks: [','] };
  const words: Wrapping = {
    width,
    maxWidth: MAX_WIDTH,
    marks: [' '],
    glue: (line, next, following = next) => (endsWithinWord(line, following, width) ? '' : ' '),
  };
  return {
    name,
    margin,
    location: afterCommas(width),
    wrapping: (key) => (key === 'translation' ? letters : key === 'anticodon' || key === 'transl_except' ? list : words),
    isBare: (key) => BARE.test(key),
  };
}
