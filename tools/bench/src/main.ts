// Times each job in ./jobs against its peer, and prints a Markdown table. Arguments select jobs by name.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Job } from './job.js';
import { type Measure, measure, typical } from './measure.js';
import { CACHE } from './support.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { runs: { type: 'string', default: '5' } } });

async function chosenJobs(): Promise<Job[]> {
  const all: Job[] = [];
  for (const file of readdirSync(new URL('jobs', import.meta.url)))
    all.push(...((await import(`./jobs/${file}`)) as { jobs: Job[] }).jobs);
  const unknown = positionals.find((name) => !all.some((job) => job.name === name));
  if (unknown) throw new Error(`There is no job "${unknown}". Choose from: ${all.map(({ name }) => name).join(', ')}.`);
  return all.filter(({ name, onRequest }) => (positionals.length === 0 ? !onRequest : positionals.includes(name)));
}

async function race(job: Job): Promise<string[]> {
  const { ours, peer, check } = await job.prepare();
  const outputs = ['ours', 'peer'].map((side) => join(CACHE, `${side}-${process.pid}.out`)) as [string, string];
  measure(ours, outputs[0]);
  measure(peer, outputs[1]);
  await check(...outputs);
  for (const path of outputs) rmSync(path);
  const turns = Array.from({ length: Number(values.runs) }, () => [measure(ours), measure(peer)] as const);
  const [us, them] = [typical(turns.map(([run]) => run)), typical(turns.map(([, run]) => run))];
  const ratio = them.wall / us.wall;
  const isMet = ratio >= (job.target ?? 0) && us.memory <= (job.memoryTarget ?? Infinity);
  if (!isMet) process.exitCode = 1;
  const show = ({ wall, processor, memory }: Measure): string =>
    `${wall.toFixed(2)} / ${processor.toFixed(2)} / ${memory.toFixed(0)}`;
  const aims = [job.target && `${job.target}×`, job.memoryTarget && `${job.memoryTarget} MB`].filter(Boolean).join(', ');
  return [job.title, show(us), peer.name, show(them), `${ratio.toFixed(2)}×`, aims && `${aims}: ${isMet ? 'met' : 'missed'}`];
}

mkdirSync(CACHE, { recursive: true });
const jobs = await chosenJobs();
console.log(
  '| Job | Ours: wall s / processor s / MB | Peer | Peer: wall s / processor s / MB | Our speed | Target |\n| --- | --: | --- | --: | --: | --- |',
);
for (const job of jobs) {
  // One row that fails should not cost the rest of a long run.
  const cells = await race(job).catch((error: unknown) => {
    process.exitCode = 2;
    return [job.title, `FAILED: ${String(error)}`];
  });
  console.log(`| ${cells.join(' | ')} |`);
}
