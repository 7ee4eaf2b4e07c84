// What authors of alignment formats build on.
export { parseRowName } from './name.js';
export { indexRows } from './row-index.js';
export { type RowSurvey, surveyRow } from './symbols.js';
