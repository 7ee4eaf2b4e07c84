export { type Check, formatSuite, type SuiteOptions } from './suite.js';
