// Made-up assemblies for the diff's rows, each as an old and a new FASTA file.
import { writeFileSync } from 'node:fs';
import { cached } from './support.js';

const COMPLEMENTS: Readonly<Record<string, string>> = { A: 'T', C: 'G', G: 'C', T: 'A' };
const BLOCK = 500_000;
const INVERTED = 20_000;

/** Whole numbers below a limit, the same ones each time. */
function dice(): (limit: number) => number {
  let state = 1;
  return (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

type Dice = ReturnType<typeof dice>;

const bases = (roll: Dice, length: number): string => Array.from({ length }, () => 'ACGT'[roll(4)]).join('');

/** One substitution in each `step` bases. */
function mutated(roll: Dice, residues: string, step: number): string {
  const letters = Buffer.from(residues);
  for (let start = 0; start + step <= letters.length; start += step) {
    const at = start + roll(step);
    letters[at] = COMPLEMENTS[residues[at]!]!.charCodeAt(0);
  }
  return letters.toString();
}

function savePair(name: string, make: () => readonly string[]): Promise<string[]> {
  let texts: readonly string[] | undefined;
  return Promise.all(
    ['old', 'new'].map((side, at) => cached(`${name}.${side}.fa`, (path) => writeFileSync(path, (texts ??= make())[at]!))),
  );
}

/** Ten million bases with two substitutions in each thousand, in this many records. The new side has other names. */
export function renamedContigs(count: number): Promise<string[]> {
  return savePair(`diff-${count}-contigs`, () => {
    const [roll, size] = [dice(), 10_000_000 / count];
    const older = bases(roll, 10_000_000);
    return [older, mutated(roll, older, 500)].map((residues, side) =>
      Array.from(
        { length: count },
        (_, at) => `>${side ? 'NODE_' : 'contig'}${at}\n${residues.slice(at * size, (at + 1) * size)}\n`,
      ).join(''),
    );
  });
}

/**
 * A chromosome of which a third is repeats: a short family whose copies differ by a tenth, a long one whose copies hardly
 * differ, and a satellite. The new side has a substitution in each thousand bases and an inversion in each half million.
 */
export function repetitiveChromosome(megabases: number): Promise<string[]> {
  return savePair(`diff-${megabases}-mb`, () => {
    const roll = dice();
    const [short, long, satellite] = [300, 3000, 171].map((length) => bases(roll, length)) as [string, string, string];
    function block(): string {
      let residues = mutated(roll, satellite.repeat(60), 50);
      while (residues.length < BLOCK)
        residues += bases(roll, 500 + roll(1500)) + (roll(10) ? mutated(roll, short, 20) : mutated(roll, long, 500));
      return residues.slice(0, BLOCK);
    }
    function edited(residues: string): string {
      const [from, changed] = [BLOCK / 2, mutated(roll, residues, 1000)];
      const turned = Array.from(changed.slice(from, from + INVERTED), (base) => COMPLEMENTS[base]).reverse();
      return changed.slice(0, from) + turned.join('') + changed.slice(from + INVERTED);
    }
    const blocks = Array.from({ length: (megabases * 1e6) / BLOCK }, block);
    return [blocks, blocks.map(edited)].map((side) => `>chromosome\n${side.join('')}\n`);
  });
}
