export { describe } from './describe.js';
export { BaseDocument, type AtomUse } from './document.js';
export { expectationEdit, renameEdits, type Edit } from './edits.js';
export { readingNotes, type Fix, type Note } from './notes.js';
export type { Range } from './places.js';
export { review, type Mark, type Review, type ReviewOptions } from './review.js';
