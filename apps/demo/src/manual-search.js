// The theme and the search of the manual. It is served as it is, beside `sections.json`.
/* global document, fetch, localStorage */
const RESULTS_SHOWN = 12;
const CONTEXT = 50;

try {
  const theme = localStorage.getItem('klm:theme');
  if (theme) document.documentElement.dataset.theme = theme;
} catch {
  // Where the browser forbids storage, the system's theme holds.
}

const field = document.getElementById('search');
const results = document.getElementById('results');
let sections;

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function resultOf({ href, title, text }, word) {
  const at = Math.max(0, text.toLowerCase().indexOf(word) - CONTEXT);
  const item = document.createElement('li');
  const excerpt = `${at > 0 ? '…' : ''}${text.slice(at, at + 3 * CONTEXT)}…`;
  item.append(Object.assign(element('a', title), { href }), element('p', excerpt));
  return item;
}

/** A section has every word. One with a word in its title comes first, and then by how often. */
function scoreOf({ title, text }, words) {
  const counts = words.map(
    (word) =>
      10 * title.toLowerCase().includes(word) +
      Math.min(9, text.toLowerCase().split(word).length - 1),
  );
  return counts.includes(0) ? 0 : counts.reduce((sum, count) => sum + count);
}

async function search() {
  sections ??= fetch('sections.json').then((response) => response.json());
  const all = await sections;
  const words = field.value.toLowerCase().match(/\S+/g) ?? [];
  results.hidden = words.length === 0;
  if (results.hidden) return;
  const found = all
    .map((section) => ({ section, score: scoreOf(section, words) }))
    .filter(({ score }) => score > 0);
  found.sort((a, b) => b.score - a.score);
  const list = document.createElement('ol');
  list.append(...found.slice(0, RESULTS_SHOWN).map(({ section }) => resultOf(section, words[0])));
  results.replaceChildren(
    element('p', `${found.length} ${found.length === 1 ? 'section' : 'sections'} found.`),
    list,
  );
}

field.addEventListener('input', search);
results.addEventListener('click', ({ target }) => {
  if (target.href) results.hidden = true;
});
