// Builds the README and docs/ into the site, as dist/manual.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { deflateSync } from 'node:zlib';
import { parse } from '@klm/syntax';
import { Marked, Renderer } from 'marked';

const root = join(import.meta.dirname, '..', '..');
const out = join(import.meta.dirname, 'dist', 'manual');
const read = (path) => readFileSync(join(root, path), 'utf8');
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The groups of the README's list of the manual. Any page that it lacks comes after them. */
const groups = [...read('README.md').matchAll(/^(\w[\w ]*):\n\n((?:- .*\n)+)/gm)].map(
  ([, title, list]) => ({
    title,
    pages: [...list.matchAll(/^- \[.*?\]\((docs\/[\w-]+\.md)\)/gm)].map(([, path]) => path),
  }),
);
const listed = groups.flatMap((group) => group.pages);
const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const others = docs.map((name) => `docs/${name}`).filter((page) => !listed.includes(page));
if (others.length > 0) groups.push({ title: 'More', pages: others });
const pages = ['README.md', ...listed, ...others];
const idOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const fileOf = (page) => (page === 'README.md' ? 'index.html' : `${basename(page, '.md')}.html`);
const titleOf = (page) => (page === 'README.md' ? 'Overview' : /^# (.*)/m.exec(read(page))[1]);

/** A share link to an example, with the query and the closure of a command if it has them. */
function workbenchLink(path, command = '') {
  const base = read(path);
  const { statements, expectations, closure = 'rational' } = parse(base);
  const own = expectations?.[0].query ?? statements.findLast(({ kind }) => kind === 'defeasible');
  const work = {
    name: basename(path),
    base,
    query: /'([^']*\|[^']*)'/.exec(command)?.[1] ?? own?.text ?? '',
    closure: /--closure (?!all)([\w-]+)/.exec(command)?.[1] ?? closure,
    solver: 'cadical',
    block: '',
  };
  return `../index.html#v1=${deflateSync(JSON.stringify(work)).toString('base64url')}`;
}

/** Where a link of a page leads on the site, or nothing for a file that is only in the repository. */
function addressOf(href, page) {
  if (/^(?:https:|#)/.test(href)) return href;
  const [file, fragment] = href.split('#');
  const path = posix.join(posix.dirname(page), file);
  if (pages.includes(path)) return fileOf(path) + (fragment ? `#${fragment}` : '');
  if (/^examples\/.*\.(?:klm|cl)$/.test(path)) return workbenchLink(path);
  const library = /^packages\/(\w+)\/README\.md$/.exec(path)?.[1];
  return library && `../api/modules/_klm_${library}.html`;
}

function render(page) {
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = idOf(text);
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const address = addressOf(href, page);
      const label = this.parser.parseInline(tokens);
      return address ? `<a href="${escaped(address)}">${label}</a>` : label;
    },
    image({ href, text }) {
      cpSync(join(root, dirname(page), href), join(out, basename(href)));
      return `<img src="${escaped(basename(href))}" alt="${escaped(text)}">`;
    },
    table(token) {
      return `<div class="scroll" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
    code({ text, lang = '' }) {
      const command = lang === 'console' ? text.split('\n')[0] : '';
      const example = /examples\/[\w-]+\.(?:klm|cl)\b/.exec(`${lang} ${command}`)?.[0];
      const link = example && workbenchLink(example, command);
      const open = link ? `<p class="open"><a href="${link}">Open in the workbench</a></p>` : '';
      return `<pre tabindex="0"><code>${escaped(text)}</code></pre>${open}\n`;
    },
  };
  const entry = (other) => {
    const current = other === page ? ' aria-current="page"' : '';
    return `<a href="${fileOf(other)}"${current}>${escaped(titleOf(other))}</a>`;
  };
  const entries = groups.map(
    (group) =>
      `<div role="group" aria-label="${escaped(group.title)}"><b>${escaped(group.title)}</b>\n${group.pages.map(entry).join('\n')}</div>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(titleOf(page))}: KLM manual</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="page.css">
<link rel="stylesheet" href="manual.css">
<script type="module" src="manual-search.js"></script>
<header><strong>KLM manual</strong><nav aria-label="Site">
<a href="../index.html">Workbench</a> <a href="../api/index.html">API docs</a></nav></header>
<div class="manual"><nav aria-label="Pages">
<input id="search" type="search" aria-label="Search the manual" placeholder="Search the manual">
${entry('README.md')}
${entries.join('\n')}</nav>
<main><div id="results" role="status" hidden></div>${new Marked({ renderer }).parse(read(page))}</main></div>
</html>
`;
}

/** Each section of a page as plain text, for the search. */
function sectionsOf(page) {
  const sections = [];
  for (const { type, depth, text, raw } of new Marked().lexer(read(page))) {
    if (type === 'heading') {
      const title = depth === 1 ? titleOf(page) : `${titleOf(page)}: ${text.replaceAll('`', '')}`;
      sections.push({ href: `${fileOf(page)}#${idOf(text)}`, title, text: '' });
    } else if (type !== 'html' && sections.length > 0) {
      const words = raw.replace(/```.*|\]\([^)]*\)|[[`*]|^[-|: ]+$|(?<=^| )\|(?= |$)/gm, '');
      sections.at(-1).text += words.replace(/\s+/g, ' ');
    }
  }
  return sections;
}

mkdirSync(out, { recursive: true });
for (const file of ['icon.svg', 'src/page.css', 'src/manual.css', 'src/manual-search.js']) {
  cpSync(join(import.meta.dirname, file), join(out, basename(file)));
}
for (const page of pages) writeFileSync(join(out, fileOf(page)), render(page));
writeFileSync(join(out, 'sections.json'), JSON.stringify(pages.flatMap(sectionsOf)));
