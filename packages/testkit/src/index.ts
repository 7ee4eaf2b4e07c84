export { type RouteOptions, routeSuite, type RouteWriter } from './routes.js';
export { type Check, formatSuite, type SuiteOptions } from './suite.js';
