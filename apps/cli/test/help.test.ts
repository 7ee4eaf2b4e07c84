import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const headings = (args: string[]) =>
  sandbox()
    .seqio([...args, '--help'])
    .stdout.match(/^\S.*:$/gm);

test("a command's own flags come before the shared ones", () =>
  expect(headings(['orfs'])).toEqual(['Arguments:', 'Options:', 'Reading:', 'Writing:', 'Examples:']));

test('every command stands under a heading that says what it is for', () => {
  expect(headings([])).toEqual(expect.arrayContaining(['Convert and inspect:', 'Compare:']));
  expect(headings([])).not.toContain('Commands:');
});
