import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

test.runIf(process.platform !== 'win32')('bash completes commands, flags and their values, and leaves files to the shell', () => {
  const script = sandbox().seqio(['completion', 'bash']).stdout;
  const complete = (...words: string[]) =>
    execFileSync(
      'bash',
      [
        '-c',
        `${script}\nCOMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _seqio; echo -n "\${COMPREPLY[*]}"`,
        'bash',
        'seqio',
        ...words,
      ],
      { encoding: 'utf8' },
    );
  expect(complete('conv')).toBe('convert');
  expect(complete('convert', 'x.fa', '--sk')).toBe('--skip-invalid');
  expect(complete('convert', '--to', 'fastq-s')).toBe('fastq-solexa');
  expect(complete('stats', '--alphabet', 'p')).toBe('protein');
  expect(complete('convert', 'x')).toBe('');
});
