import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const noNode = { regex: '^node:', message: 'Only /node entry points and apps/cli may use Node modules.' };
const noReachingOut = { regex: '^(\\.\\./)+(packages/|[\\w-]+/src/)', message: 'Import another package by its name.' };

/** Imports point one way: apps → collections → formats and operations → core. */
function layer(folders, allowed) {
  const others = {
    regex: allowed.length > 0 ? `^@seq/(?!(${allowed.join('|')})(/|$))` : '^@seq/',
    message: `This package may import only: ${allowed.join(', ') || 'its own files'}.`,
  };
  const rules = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
  return [
    {
      files: folders.map((name) => `packages/${name}/src/**`),
      rules: rules(others, noReachingOut, noNode, { regex: '(^|/)node(/|\\.js$|$)', message: noNode.message }),
    },
    {
      files: folders.flatMap((name) => [`packages/${name}/src/node.ts`, `packages/${name}/src/node/**`]),
      rules: rules(others, noReachingOut),
    },
  ];
}

export default defineConfig(
  { ignores: ['**/dist', '**/generated', '.tools', '.cache', 'coverage', '**/.turbo'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['examples/jsdom/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['packages/*/src/**'], rules: { 'no-console': 'error' } },
  layer(['*'], ['core']),
  layer(['core'], []),
  layer(['seqio-*'], ['core', 'insdc']),
  layer(['seqio'], ['core', 'compression', 'seqio-[a-z]+']),
  layer(['alignio'], ['core', 'compression', 'seqio-jsonl']),
  layer(['ncbi'], ['core', 'seqio-genbank', 'seqio-fasta']),
  layer(['diff'], ['core', 'pairwise', 'plot']),
  layer(['lift'], ['core', 'pairwise', 'utils']),
  layer(['sanger'], ['core', 'diff', 'pairwise', 'plot', 'utils']),
);
