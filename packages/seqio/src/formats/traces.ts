import type { Format, SeqRecord } from '@seq/core';
import { abi } from '@seq/seqio-abi';
import { phd } from '@seq/seqio-phd';
import { scf } from '@seq/seqio-scf';
import { alf, ctf, exp, pln, ztr } from '@seq/seqio-staden';

export const traceFormats: readonly Format<SeqRecord>[] = [phd, scf, abi, alf, ctf, ztr, pln, exp];
