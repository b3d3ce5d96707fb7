import { pigeonhole } from '../../../test/support/cases.js';

export const BASE = 'vogel |~ fliegt\nküken => vogel\nküken |~ !fliegt\n';

export const HARD = `easy |~ fine\n${pigeonhole(14, 'hard')}`;
