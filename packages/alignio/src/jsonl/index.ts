export { alignmentJsonl as jsonl } from '@seq/seqio-jsonl';
