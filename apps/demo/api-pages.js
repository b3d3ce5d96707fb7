// A typedoc plugin that mends each page of the API docs as it is written.
import { PageEvent } from 'typedoc';

/** A link inside a summary is a control inside a control, which a screen reader cannot reach. */
const withoutLinks = (summary) => summary.replace(/<a [^>]*class="tsd-anchor-icon">.*?<\/a>/gs, '');

/** typedoc takes a relative link for a file to copy, so its first page names the site as /site/. */
const mended = (page) =>
  page
    .replaceAll('href="/site/', 'href="../')
    .replace(/<summary.*?<\/summary>/gs, withoutLinks)
    .replace('<div class="col-content">', '<div class="col-content" role="main">')
    .replace('<div class="col-sidebar">', '<div class="col-sidebar" role="complementary">')
    .replace(/<h3>(Settings|On This Page)<\/h3>/g, '<h3 aria-level="2">$1</h3>');

export function load({ renderer }) {
  renderer.on(PageEvent.END, (page) => {
    page.contents = mended(page.contents);
  });
}
