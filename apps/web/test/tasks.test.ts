import { expect, test } from 'vitest';
import { sourcesOf, tasksFor } from '../src/page/tasks.js';

const ROLES = { gb: 'annotated', fa: 'bare', gff: 'features', fq: 'reads', ab1: 'trace', aln: 'other' } as const;

function tasks(names: string) {
  const sources = names.split(' ').map((name) => ({ file: new File([], name) }));
  const roles = sources.map(({ file }) => ROLES[file.name.split('.')[1]!]);
  const nameOf = ({ file, fasta }) => (fasta ? `${file.name}+${fasta.name}` : file.name);
  return tasksFor(sources, roles).map((task) => `${task.kind} ${sourcesOf(task).map(nameOf).join(' ')}`);
}

test.each([
  ['a.gb b.gb', 'compare a.gb b.gb'],
  ['a.fa b.gb', 'compare b.gb a.fa'],
  ['a.gb b.gb c.gb', 'view a.gb'],
  ['a.ab1 b.ab1', 'view a.ab1'],
  ['a.ab1 b.aln', 'view a.ab1'],
  ['a.ab1 b.fa', 'check b.fa a.ab1'],
  ['a.ab1 b.gb c.ab1 d.fq', 'check b.gb a.ab1 c.ab1 d.fq'],
  ['a.fa a.gff', 'view a.gff+a.fa'],
  ['a.fa a.gff b.gff', 'compare a.gff+a.fa b.gff+a.fa'],
  ['a.ab1 a.fa a.gff', 'check a.gff+a.fa a.ab1'],
])('%s opens as: %s', (names, first) => {
  expect(tasks(names)[0]).toBe(first);
  expect(tasks(names).filter((task) => task.startsWith('view'))).toHaveLength(names.split(' ').length);
});

test('a copy of the design beside traces is another reference, and never a read that confirms it', () => {
  expect(tasks('a.ab1 design.fa design.gb').slice(0, 2)).toEqual(['check design.gb a.ab1', 'check design.fa a.ab1']);
});

test('each bare sequence is offered the features of the one annotated file', () => {
  expect(tasks('a.fa b.fa c.gb').filter((task) => task.startsWith('lift'))).toEqual(['lift c.gb a.fa', 'lift c.gb b.fa']);
});
