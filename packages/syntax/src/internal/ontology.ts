// Restrictions, role lines and labels.
export { notForOntology } from '../ontology/advice.js';
export { roleLineNamed, roleLineOf, type RoleLine } from '../ontology/atoms.js';
export { Labels, phraseOfLabel, type Sort } from '../ontology/labels.js';
export { owlFormatOf, type OwlFormat } from '../ontology/owl-format.js';
export { restrictionNamed, signatureOf, type Restriction } from '../ontology/restrictions.js';
export { LABEL, NAME, ONTOLOGY_KEYWORDS, PROTEGE_WORDS, QUANTIFIED } from '../ontology/words.js';
export { toPlainBase } from '../reading/parse.js';
export { KEYWORDS } from '../reading/keywords.js';
export { isName, isRestriction } from '../values/name.js';
export { phraseLine } from '../writing/native-writer.js';
export { hasOntologies } from '../values/closure-name.js';
export { otherLanguageOf } from '../reading/other-languages.js';
export { checkAtoms } from '../ontology/ontology.js';
export { quoted } from '../rules/spellings.js';
