// Text from users and for them: decoding, cleaning, quoting and near misses.
export { StreamDecoder } from '../reading/decode.js';
export { clean, LINE_END, unixLines } from '../reading/source-text.js';
export { quote } from '../diagnostic.js';
export {
  didYouMean,
  differenceOf,
  isSlipFor,
  lookalikes,
  unknownAtom,
} from '../values/vocabulary.js';
export { capitalised, enumerated } from '../writing/wording.js';
