import { quote } from '@seq/core/toolkit';
import type { Schema } from './schema.js';

/** What is wrong with a value, and the path to it from the value that was checked. */
export interface Fault {
  readonly path: string;
  readonly problem: string;
}

const typeOf = (value: unknown): string => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const show = (value: unknown): string =>
  typeof value === 'string' ? quote(value) : typeof value === 'object' ? typeOf(value) : String(value);
const expected = (what: string, value: unknown): Fault => ({ path: '', problem: `expected ${what}, found ${show(value)}` });
const under = (step: string, { path, problem }: Fault): Fault => ({ path: step + path, problem });

function hasType(value: unknown, type: NonNullable<Schema['type']>): boolean {
  if (typeof type !== 'string') return type.some((one) => hasType(value, one));
  return type === 'integer' ? Number.isInteger(value) : typeOf(value) === type;
}

function findInList(
  list: readonly unknown[],
  { items, prefixItems, minItems = 0, maxItems = Infinity }: Schema,
): Fault | undefined {
  if (list.length < minItems || list.length > maxItems)
    return expected(`${list.length < minItems ? minItems : maxItems} items`, list.length);
  for (let index = 0; index < list.length; index++) {
    const fault = findFault(list[index], prefixItems?.[index] ?? items ?? {});
    if (fault) return under(`[${index}]`, fault);
  }
  return undefined;
}

function findInObject(object: object, { properties = {}, additionalProperties = {}, required = [] }: Schema): Fault | undefined {
  const missing = required.find((key) => !Object.hasOwn(object, key));
  if (missing) return { path: '', problem: `expected the key "${missing}"` };
  for (const [key, value] of Object.entries(object)) {
    const fault = findFault(value, Object.hasOwn(properties, key) ? properties[key]! : additionalProperties);
    if (fault) return under(`.${key}`, fault);
  }
  return undefined;
}

/** The first way in which a value breaks a schema. */
export function findFault(value: unknown, schema: Schema): Fault | undefined {
  const { type, minimum = -Infinity, maximum = Infinity } = schema;
  if (type && !hasType(value, type)) return expected([type].flat().join(' or '), value);
  if (schema.enum?.includes(value as string) === false) return expected(schema.enum.map(show).join(' or '), value);
  if (typeof value === 'number')
    return value < minimum || value > maximum ? expected(`a number from ${minimum} to ${maximum}`, value) : undefined;
  if (Array.isArray(value)) return type ? findInList(value, schema) : undefined;
  return type && typeof value === 'object' && value !== null ? findInObject(value, schema) : undefined;
}
