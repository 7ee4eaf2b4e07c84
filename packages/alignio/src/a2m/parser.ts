import type { Parser } from '@seq/core';
import { createFastaParser } from '../fasta/parser.js';
import type { Context } from '../reading/build.js';

export const createA2mParser = (context: Context): Parser => createFastaParser(context, true);
