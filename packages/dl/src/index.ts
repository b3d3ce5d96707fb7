export { Modules } from './modules.js';
export { Tableau, type CheckOptions, type Possibility, type Witness } from './tableau.js';
