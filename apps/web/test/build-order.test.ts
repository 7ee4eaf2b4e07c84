import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const json = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const ours = (manifest) => Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith('@seq/'));

// Libraries build from each other's sources, so "^build" reaches only the page's direct dependencies.
test("turbo.json builds the page's indirect dependencies before it", () => {
  const direct = ours(json('../package.json'));
  const needed = new Set(direct);
  for (const name of needed) ours(json(`../../../packages/${name.slice(5)}/package.json`)).forEach((other) => needed.add(other));
  const indirect = [...needed].filter((name) => !direct.includes(name)).map((name) => `${name}#build`);
  expect(json('../turbo.json').tasks.build.dependsOn.toSorted()).toEqual(['^build', ...indirect].toSorted());
});
