// What authors of alignment formats build on.
export { indexRows } from './row-index.js';
export { type RowSurvey, surveyRow } from './symbols.js';
