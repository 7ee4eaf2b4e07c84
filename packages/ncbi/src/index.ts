export { fetchRecord, fetchRecords } from './fetch-records.js';
export type { FetchOptions } from './options.js';
