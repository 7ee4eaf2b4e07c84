export { liftAnnotation } from './lift.js';
export { liftReport, liftSummary } from './report.js';
export type { LiftedFeature, LiftOptions, LiftResult, LiftStatus } from './results.js';
