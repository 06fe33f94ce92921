import type { ImplementationInfo } from '../../harness/results/results.js';
import { html, type Markup } from '../markup.js';
import { provenanceOf, type Report, standardOf } from '../report.js';
import { assets, embed } from './assets.js';
import type { Trees } from './browser/data.js';
import { caseEntries } from './cells.js';
import { evidenceOf } from './evidence.js';
import { filterForm } from './form.js';
import { type Page, pagesOf } from './pages.js';

function tree(implementations: readonly ImplementationInfo[]): Markup {
  return html`<div class="tree" style="--columns: ${implementations.length}">
    <div class="line heading" aria-hidden="true">
      <span></span>${implementations.map(({ name, version }) => html`<span>${name}<small>${version}</small></span>`)}
    </div>
    <div class="rows"></div>
  </div>`;
}

function section(page: Page, index: number, implementations: readonly ImplementationInfo[]): Markup {
  const { id, charts, heading, introduction, rows, whenEmpty } = page;
  return html`<section data-page="${id}" ${index > 0 && 'hidden'}>
    ${charts}
    ${
      heading &&
      html`<h2>${heading}</h2>
        <p class="note">${introduction}</p>
        ${rows.length > 0 ? tree(implementations) : html`<p class="empty">${whenEmpty}</p>`}`
    }
  </section>`;
}

/** One file that needs nothing else. The summary is in its markup, and its script draws the rows. */
export function htmlPage(report: Report): string {
  const pages = pagesOf(report);
  const implementations = report.run.implementations.map(({ name }) => name);
  const rows = Object.fromEntries(pages.map((each) => [each.id, each.rows]));
  const trees: Trees = { implementations, ...caseEntries(report), rows };
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>COBOL conformance: ${implementations.join(', ')}</title>
        ${assets()}
      </head>
      <body>
        <header>
          <h1>COBOL conformance report</h1>
          <p class="note">${standardOf(report)} · ${provenanceOf(report)}</p>
          <nav aria-label="Pages">${pages.map(({ id, tab }) => html`<a href="#${id}">${tab}</a>`)}</nav>
        </header>
        <main>
          ${filterForm(report)}
          <p class="gap" role="alert" hidden></p>
          ${report.run.gaps.map((gap) => html`<p class="gap"><strong>Incomplete.</strong> ${gap}</p>`)}
          <noscript><p class="gap">Everything but the summary needs JavaScript.</p></noscript>
          ${pages.map((each, index) => section(each, index, report.run.implementations))}
        </main>
        <footer class="note">These are test results, not a certification. The cases are model-written.</footer>
        ${embed('trees', trees)} ${embed('evidence', evidenceOf(report))}
      </body>
    </html>`;
  return `${page.text}\n`;
}
