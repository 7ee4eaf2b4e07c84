import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { runIn } from '../outside.js';

/** The files of its own package that a file imports, for types too. */
function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, file), 'utf8'));
  return importedFiles.flatMap(({ fileName }) =>
    fileName.startsWith('.') ? join(dirname(file), fileName.replace(/js$/, 'ts')) : [],
  );
}

function circlesIn(graph: ReadonlyMap<string, readonly string[]>): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, path: readonly string[]): void {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

export const checks: Checks = {
  'no file imports itself through others'() {
    const files = runIn(ROOT, 'git', ['ls-files', 'packages/*/src/*.ts', 'apps/*/src/*.ts']).trim().split('\n');
    const graph = new Map(files.map((file) => [file, importsOf(file)]));
    assert([...graph.values()].flat().filter((file) => graph.has(file)).length > files.length, 'the imports were not found');
    assert.deepEqual(circlesIn(graph), []);
  },
};
