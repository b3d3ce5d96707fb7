// Numbers as people and spreadsheets write them.

export type Mark = 'point' | 'comma';

const SHAPES = {
  point: /^[+-]?(?:\d+|\d{1,3}(?:[ ,'’]\d{3})+|(?=\.))(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d+|\d{1,3}(?:[ .'’]\d{3})+|(?=,))(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

/** A text's value under one decimal mark, if it has one. */
function valueWith(mark: Mark, text: string): number | undefined {
  const grouping = mark === 'point' ? /[ ,'’]/g : /[ .'’]/g;
  const groupsAfterZero = /^[+-]?0/.test(text) && text.search(grouping) >= 0;
  if (!SHAPES[mark].test(text) || groupsAfterZero) return undefined;
  return Number(text.replace(grouping, '').replace(',', '.'));
}

/** What a text is worth under each decimal mark. */
export function valuesOf(written: string): Record<Mark, number | undefined> {
  const text = written
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
    .replace(/^[−–]/, '-');
  return { point: valueWith('point', text), comma: valueWith('comma', text) };
}
