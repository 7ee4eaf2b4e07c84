// What can be done with the files that are open.
import type { Source } from '../protocol.js';
import { stem } from '../words.js';
import type { CheckJob } from '../worker/checking.js';
import type { Sides } from '../worker/comparison.js';
import type { LiftSides } from '../worker/lifting.js';
import type { Role } from '../worker/roles.js';

export type Task =
  | { readonly kind: 'view'; readonly source: Source }
  | { readonly kind: 'compare'; readonly sides: Sides }
  | { readonly kind: 'lift'; readonly sides: LiftSides }
  | ({ readonly kind: 'check' } & CheckJob);

/** Puts a task on show. */
export type Open = (task: Task) => void;

/** A browser gives dropped files in no useful order, so their names decide which is old: "old" itself, or else the earlier name. */
export function olderFirst(a: File, b: File): number {
  const rank = ({ name }: File): number =>
    Number(/(^|[^a-z])new([^a-z]|$)/i.test(name)) - Number(/(^|[^a-z])old([^a-z]|$)/i.test(name));
  return rank(a) - rank(b) || stem(a.name).localeCompare(stem(b.name), 'en', { numeric: true });
}

export const viewOf = (source: Source): Task => ({ kind: 'view', source });

const checkOf = (reference: Source | undefined, reads: readonly Source[]): Task => ({ kind: 'check', reference, reads });

/** A trace that cannot be read is still one of the plate, and the report says that it was left out. */
const isTrace = ({ file }: Source, role: Role): boolean =>
  role === 'trace' || (role === 'other' && /\.(ab1|abi|scf|ztr)$/i.test(file.name));

/** The tasks that suit some files, the likeliest first. Each file can also be viewed alone. */
export function tasksFor(sources: readonly Source[], roles: readonly Role[]): Task[] {
  const having = (wanted: Role): Source[] => sources.filter((_, at) => roles[at] === wanted);
  const [annotated, bare, features] = [having('annotated'), having('bare'), having('features')];
  if (features.length > 0 && bare.length === 1) return tasksWithSequences(sources, roles, bare[0]!);

  const traces = sources.filter((source, at) => isTrace(source, roles[at]!));
  const views = sources.map(viewOf);
  const compares: Task[] = sources.length === 2 ? [{ kind: 'compare', sides: [sources[0]!, sources[1]!] }] : [];
  if (traces.length === sources.length) {
    const controls = traces.map((control) =>
      checkOf(
        control,
        traces.filter((trace) => trace !== control),
      ),
    );
    return [...views, checkOf(undefined, traces), ...controls, ...compares];
  }

  // Beside traces, a bare sequence is more likely a copy of the design than a read, and must not count as evidence.
  const reads = [...traces, ...having('reads'), ...(annotated.length > 0 && traces.length === 0 ? bare : [])];
  const references = [...annotated, ...bare].filter((source) => !reads.includes(source));
  const checks = reads.length > 0 ? references.map((reference) => checkOf(reference, reads)) : [];
  if (traces.length > 0) return [...checks, ...views];

  const lifts = annotated.length === 1 ? bare.map((target): Task => ({ kind: 'lift', sides: [annotated[0]!, target] })) : [];
  // The design is the old side, and the sequence that came back is the new, whatever their names.
  if (sources.length === 2 && lifts.length === 1) compares[0] = { kind: 'compare', sides: [annotated[0]!, bare[0]!] };
  return [...compares, ...views, ...lifts, ...checks];
}

/** Files of features, such as GFF3, take their residues from the one bare sequence among them, which is then only viewed. */
function tasksWithSequences(sources: readonly Source[], roles: readonly Role[], sequences: Source): Task[] {
  const kept = [...sources.keys()].filter((at) => sources[at] !== sequences);
  const whole = kept.map((at) => (roles[at] === 'features' ? { ...sources[at]!, fasta: sequences.file } : sources[at]!));
  return [
    ...tasksFor(
      whole,
      kept.map((at) => (roles[at] === 'features' ? 'annotated' : roles[at]!)),
    ),
    viewOf(sequences),
  ];
}

/** What a task's tab says. `isOneOfSeveral` tells it apart from others of its kind. */
export function labelOf(task: Task, isOneOfSeveral: boolean): string {
  if (task.kind === 'view') return task.source.file.name;
  if (task.kind === 'compare') return 'Compare';
  if (task.kind === 'lift') return isOneOfSeveral ? `Lift to ${task.sides[1].file.name}` : 'Lift features';
  if (!task.reference) return 'Join reads';
  return isOneOfSeveral ? `Check against ${task.reference.file.name}` : 'Check reads';
}

export function sourcesOf(task: Task): readonly Source[] {
  if (task.kind === 'view') return [task.source];
  return task.kind === 'check' ? [task.reference ?? [], task.reads].flat() : task.sides;
}
