type TypeName = 'string' | 'integer' | 'number' | 'boolean' | 'null' | 'array' | 'object';

/** The part of JSON Schema (draft 2020-12) that the published schema uses, and that `findFault` enforces. */
export interface Schema {
  readonly description?: string;
  readonly type?: TypeName | readonly TypeName[];
  readonly enum?: readonly (string | number | null)[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema;
  readonly required?: readonly string[];
}

export const text: Schema = { type: 'string' };
export const flag: Schema = { type: 'boolean' };
export const integer: Schema = { type: 'integer' };
export const count: Schema = { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
export const alphabet: Schema = { enum: ['dna', 'rna', 'protein', 'unknown'] };
export const layout: Schema = { type: 'object', description: 'Hints on how a file laid the value out. They carry no meaning.' };
export const formatVersion: Schema = {
  enum: [1],
  description: 'The version of this schema that the line follows. Absent means 1.',
};

export const listOf = (items: Schema): Schema => ({ type: 'array', items });
export const tupleOf = (...prefixItems: Schema[]): Schema => ({
  type: 'array',
  prefixItems,
  minItems: prefixItems.length,
  maxItems: prefixItems.length,
});
export const objectOf = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: 'object',
  properties,
  required,
});

/** Named values, in order. */
export const fields: Schema = /* @__PURE__ */ listOf(/* @__PURE__ */ tupleOf(text, text));
