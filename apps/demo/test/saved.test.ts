import { createReasoner } from '@klm/justification';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/examples.js';
import { fromFragment, toFragment } from '../src/link.js';
import { Store } from '../src/store.js';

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

// Users hold data like these two, so they must open in every later release.
const LINK_V1 =
  '#v1=eJxNjMENgzAQBFuBfZsU4FryIeaQIt_Z4MNBJ5L0Qx1pLPKP74xmDqRRCB7yTHSLLHB4jNrI7xSq3fvb9TPbPcFhrVTsamY2OATOWktL1HQjGXY4aOYXFXhMC3Obcg4RHvj8AfHsJuE';
const SAVED_V1 =
  '{"version":1,"work":{"name":"mine.klm","base":"émeu |~ !fly\\n","query":"émeu |~ fly","closure":"system-w","solver":"dpll","block":""}}';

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
  const saved =
    '{"version":2,"work":{"name":"mine.klm","base":"émeu |~ !fly\\n","query":"émeu |~ fly","closure":"system-w","solver":"dpll","block":"","facts":{"émeu":true}}}';
  expect(
    await fromFragment(
      '#v2=eJxNjEsOgzAMRK9CvaYcIGdhk6ZGQthJGydFEZ_7cA4uhiM23c28p5kFvGUEAzx67CZiaOFlpZLzYMzNujePgUrvVXwzxvJvVCh2FCTHOpEiCfk5K5RAP4zK3h-iekrBTVo1DtYlAbPcP2BSzLhtF86SL4U',
    ),
  ).toEqual(work);
  expect(new Store(storage({ 'klm:current': saved })).load()).toEqual(work);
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
  const altered = `${LINK_V1.slice(0, 40)}AA${LINK_V1.slice(42)}`;
  for (const link of [
    LINK_V1.slice(0, -4),
    altered,
    '#v1=',
    '#top',
    await toFragment({ base: 1 }),
    await toFragment({ ...WORK, facts: { a: 'yes' } }),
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
  expect(answers).toEqual([true, true, false, true, true, false, true, true, true, true, true]);
});
