import { deflateSync, inflateSync } from 'node:zlib';
import { createReasoner } from '@klm/justification';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/examples.js';
import { fromFragment, toFragment } from '../src/link.js';
import { Store } from '../src/store.js';
import { LINK_V1, LINK_V2, LINK_V3, SAVED_V1, SAVED_V2, SAVED_V3 } from './released.js';

const WORK = {
  name: 'mine.klm',
  base: 'émeu |~ !fly\n',
  query: 'émeu |~ fly',
  closure: 'system-w',
  solver: 'dpll',
  block: '',
  facts: {},
  values: {},
};
const other = (base) => ({ ...WORK, base });

function storage(entries = {}, room = Infinity) {
  const methods = {
    getItem: (key) => made[key] ?? null,
    removeItem: (key) => delete made[key],
    setItem(key, value) {
      if (Object.values({ ...made, [key]: value }).join('').length > room) throw new Error('quota');
      made[key] = value;
    },
  };
  const made = Object.assign(Object.create(methods), entries);
  return made;
}

test('version 1 of a link and of saved work opens whole', async () => {
  expect(await fromFragment(LINK_V1)).toEqual(WORK);
  const store = new Store(storage({ 'klm:current': SAVED_V1, 'klm:earlier:5': SAVED_V1 }));
  expect([store.load(), store.earlier()[0].work]).toEqual([WORK, WORK]);
});

test('version 2 opens whole', async () => {
  const work = { ...WORK, facts: { émeu: true } };
  expect(await fromFragment(LINK_V2)).toEqual(work);
  expect(new Store(storage({ 'klm:current': SAVED_V2 })).load()).toEqual(work);
});

test('version 3 opens whole', async () => {
  const work = {
    ...WORK,
    name: 'fee.klm',
    base: 'input age: integer\ninput member\ndecide free\ntrue |~ !free\nage < 6 |~ free\n',
    query: '',
    closure: 'rational',
    values: { age: '5', member: 'true' },
  };
  expect(await fromFragment(LINK_V3)).toEqual(work);
  expect(new Store(storage({ 'klm:current': SAVED_V3 })).load()).toEqual(work);
});

test('version 4 saves what a link leaves out', async () => {
  const own = {
    baseline: { text: 'a', origin: 'the file a.klm' },
    pasted: 'id\n1',
    owl: { source: 'Ontology()', asDefaults: true },
  };
  const shared = storage();
  new Store(shared).save({ ...WORK, ...own });
  expect(new Store(shared).load()).toEqual({ ...WORK, ...own });
  const link = await toFragment({ ...WORK, ...own });
  expect(JSON.parse(inflateSync(Buffer.from(link.slice(4), 'base64url')))).toEqual(WORK);
});

test('where there is no room for the OWL or the baseline, the text is still saved', () => {
  const large = 'x'.repeat(1000);
  const owl = { source: large, asDefaults: false };
  const small = storage({}, 500);
  expect(new Store(small).save({ ...WORK, owl, baseline: { text: large, origin: '' } })).toBe(true);
  expect(new Store(small).load()).toEqual({ ...WORK, owl: { asDefaults: false } });
});

test('facts are saved and shared, and work that differs only in them is kept', async () => {
  const work = {
    ...WORK,
    facts: JSON.parse('{"émeu":true,"__proto__":false}'),
    values: { age: '7' },
  };
  expect(JSON.stringify(await fromFragment(await toFragment(work)))).toBe(JSON.stringify(work));
  const shared = storage();
  new Store(shared).save(work);
  expect(new Store(shared).load()).toEqual(work);
  expect(new Store(shared).setAside({ ...EXAMPLES[0], facts: { bird: true } })).toBe(true);
});

test('a link that is cut, altered or from a later version is refused with a reason', async () => {
  const linkTo = (work) => `#v3=${deflateSync(JSON.stringify(work)).toString('base64url')}`;
  const altered = `${LINK_V1.slice(0, 40)}AA${LINK_V1.slice(42)}`;
  for (const link of [
    LINK_V1.slice(0, -4),
    altered,
    '#v1=',
    '#top',
    linkTo({ base: 1 }),
    linkTo({ ...WORK, facts: { a: 'yes' } }),
  ]) {
    await expect(fromFragment(link)).rejects.toThrow(/damaged/);
  }
  await expect(fromFragment('#v4=abc')).rejects.toThrow(/later version/);
});

test("saving never overwrites another tab's work, or an entry that cannot be read", () => {
  const shared = storage({ 'klm:current': '{"version":9}' });
  const [first, second] = [new Store(shared), new Store(shared)];
  expect(first.load()).toBe('unreadable');
  for (const base of ['a', 'ab']) first.save(other(base));
  second.save(other('c'));
  expect(Object.values(shared)).toContain('{"version":9}');
  expect(second.earlier().map(({ work }) => work.base)).toEqual(['ab']);
});

test('when storage is full, the replaced work gets the room', () => {
  const full = storage({}, SAVED_V1.length + 30);
  const store = new Store(full);
  store.save(WORK);
  store.setAside(WORK);
  expect(store.save(other('x'))).toBe(false);
  expect(new Store(full).earlier()[0].work).toEqual(WORK);
});

test('each example gives the answer that it is there to teach', async () => {
  const answers = [];
  for (const { base, query, closure } of EXAMPLES.filter((example) => example.query))
    answers.push((await createReasoner(base)).entails(query, { closure }));
  expect(answers).toEqual([
    true,
    true,
    true,
    true,
    true,
    true,
    true,
    false,
    false,
    true,
    true,
    true,
  ]);
});
