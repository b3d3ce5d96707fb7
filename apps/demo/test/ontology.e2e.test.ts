import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserPath } from './site.js';
import { MARKUP, PHONE, useSite } from './visit.js';

const GARDEN = readFileSync(new URL('../../../examples/garden.owl', import.meta.url), 'utf8');
const PENGUINS = `Prefix(:=<http://example.org/>)
Ontology(
  SubClassOf(:Bird :Flier)
  SubClassOf(:Penguin :Bird)
  SubClassOf(:Penguin ObjectComplementOf(:Flier))
  AnnotationAssertion(rdfs:label :Penguin "${MARKUP}")
)`;

describe.skipIf(!browserPath)('an ontology in the workbench', () => {
  const { visit } = useSite();

  test('is dropped, shows what is left out and empty, and is asked by label', async () => {
    const { page, says, shows, drop, audit } = await visit();
    await drop('garden.owl', GARDEN);
    await shows('#source-title', /^Ontology garden.klm$/);
    await shows('#view h3', /^sundew is empty\nround-leaved sundew is empty$/);
    await shows('#view .against', /'eats' some true => 'animal'.*domain/s);
    await page.getByText('1 axiom left out').click();
    await shows('.left-out', /InverseFunctionalObjectProperty/);
    await audit();

    await page.locator('#query').pressSequentially("'larch' |~ par");
    await shows('#query-words', /'has part'/);
    await audit();
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await page.keyboard.type(" some 'needle'");
    await says(/^Yes.*the part that was read/);
    await shows('[aria-label="Justification 1"]', /'larch' => 'conifer'/);
    await audit();
  });

  test('has each view, or says that it lacks it, on a small dark screen', async () => {
    const { page, says, shows, click, tab, audit } = await visit();
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: 'dark' });
    await click('Check an ontology');
    await says(/^Yes/);
    for (const [name, content] of [
      ['Empty classes', /Sundew is empty/],
      ['Case', /Larch/],
      ['Graph', /ontology/],
      ['Closures', /Rational/],
      ['Model', /ontology/],
      ['Ranks', /Rank 1/],
    ]) {
      await tab(name);
      await shows('#view', content);
      await audit();
    }
  });

  test('takes subclass axioms as defaults, after a reload too, and its labels stay text', async () => {
    const { page, shows, upload } = await visit();
    await upload('penguins.ofn', PENGUINS);
    await shows('#view h3', /^<img .* is empty$/);
    expect(await page.locator('img').count()).toBe(0);
    await page.reload();
    await page.check('#as-defaults');
    await shows('#view h3', /^No empty class$/);
    await shows('.cm-content', /Bird \|~ Flier/);
  });

  test('that is cut off is refused with a place, and the work stays', async () => {
    const { shows, upload } = await visit();
    await upload('cut.owl', GARDEN.slice(0, 900));
    await shows('#notice', /cut.owl was not opened. Line \d+/);
    await shows('.cm-content', /^penguin => bird/);
  });
});
