// A process may hold two copies of this package: its ESM and CommonJS builds, or a plugin's own.

const COUNTER = /* @__PURE__ */ Symbol.for('@seq/core.instanceCount');
const instanceIds = /* @__PURE__ */ new WeakMap<object, string>();

/** A key that no other object in this process has. All copies of the package count on one counter. */
export function instanceId(value: object): string {
  const shared = globalThis as { [COUNTER]?: number };
  if (!instanceIds.has(value)) instanceIds.set(value, `#${(shared[COUNTER] = (shared[COUNTER] ?? 0) + 1)}`);
  return instanceIds.get(value)!;
}

/** A class that is known by the same name in every copy. */
interface Branded {
  readonly seqBrand?: string;
  readonly prototype: object;
}

/** `instanceof`, which for one of our own classes also holds for another copy's instances. A user's subclass has no brand. */
export function isInstance(value: unknown, Class: Branded): boolean {
  if (typeof value !== 'object' || !value) return false;
  const parent = Object.getPrototypeOf(value) as { constructor?: Branded } | null;
  const hasBrand = Object.hasOwn(Class, 'seqBrand') && parent?.constructor?.seqBrand === Class.seqBrand;
  return parent === Class.prototype || hasBrand || isInstance(parent, Class);
}
