import { formatsBesideSequences } from '@seq/alignio';
import { formats } from '@seq/seqio';
import type { AnyFormat } from '../protocol.js';

export const allFormats = [...formats, ...formatsBesideSequences] as readonly AnyFormat[];
