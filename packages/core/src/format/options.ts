import { describeValue, quote, SeqError } from '../error.js';

/** Values for a format's own settings. */
export type OptionValues = Readonly<Record<string, string | number | boolean>>;

/** One setting of a format. Its type is that of its default; numbers are whole and not negative. */
export interface OptionSpec<V = string | number | boolean> {
  readonly description: string;
  readonly default: V;
  readonly choices?: readonly V[];
}

/** A format's settings, by name. */
export type OptionSpecs<O extends OptionValues> = { readonly [K in keyof O]: OptionSpec<O[K]> };

const isValue = (value: unknown): value is OptionValues[string] => /^(string|number|boolean)$/.test(typeof value);

/** A definition's options, checked. From plain JavaScript, a bare default stands for the whole setting. */
export function toOptionSpecs(given: object, fail: (reason: string) => never): OptionSpecs<OptionValues> {
  const refuse = (): never =>
    fail(`expected options such as { score: { description: 'the least score', default: 0 } }, found ${describeValue(given)}`);
  if (typeof given !== 'object' || (Array.isArray(given) && given.length > 0)) refuse();
  const specs = Object.entries(given).map(([name, value]: [string, unknown]) => {
    const spec = (isValue(value) ? { default: value } : value) as Partial<OptionSpec> | undefined;
    return spec && Array.isArray(spec.choices ?? []) ? [name, { description: '', ...spec }] : refuse();
  });
  return Object.fromEntries(specs) as OptionSpecs<OptionValues>;
}

/** The caller's values over the format's defaults. Throws for a name or value that the format does not take. */
export function resolveOptions(format: string, specs: OptionSpecs<OptionValues>, given: OptionValues = {}): OptionValues {
  const values = Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, spec.default]));
  for (const [name, value] of Object.entries(given)) {
    const spec = Object.hasOwn(specs, name) && specs[name];
    if (!spec) {
      throw new SeqError(
        'invalid-argument',
        `${format} has no option ${quote(name)}; it has ${Object.keys(specs).join(', ') || 'none'}`,
      );
    }
    // Plain JavaScript may leave the default out.
    const type = typeof (spec.default ?? value);
    const fits = typeof value === type && (typeof value !== 'number' || (Number.isInteger(value) && value >= 0));
    if (value !== spec.default && (!fits || spec.choices?.includes(value) === false)) {
      const expected = spec.choices?.join(' or ') ?? (type === 'number' ? 'a whole number' : `a ${type}`);
      throw new SeqError(
        'invalid-argument',
        `expected ${expected} for ${format}'s option ${name}, found ${quote(String(value))}`,
      );
    }
    values[name] = value;
  }
  return values;
}
