import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { formatSuite } from '@seq/testkit';
import { vienna } from '../dist/index.js';

const samples = { 'hairpins.dbn': readFileSync(new URL('../hairpins.dbn', import.meta.url)) };
for (const { name, run } of formatSuite(vienna, { samples })) test(name, run);
