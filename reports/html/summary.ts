import { causeText, type Outcome, OUTCOMES } from '../../harness/results/scores.js';
import { counted } from '../../harness/text.js';
import { html, type Markup } from '../markup.js';
import type { Report } from '../report.js';
import { MARKS } from './browser/data.js';
import { viewOf } from './cells.js';
import { areaTable, scoreCards, swatch } from './charts.js';
import { featureCell } from './list-rows.js';

const FEATURES_SHOWN = 8;
const FIXES_SHOWN = 5;
export const FIXES_EXPLAINED =
  'Each cause, with the rules that have no other. Mending it would pass them, or let them be judged.';

const MEANINGS: Record<Outcome, string> = {
  passed: 'Each case on the rule that could be judged gave the result that the standard asks for.',
  failed: 'A case gave another result or crashed, or the rule is about a feature that is missing.',
  blocked: 'Its cases use another feature, which is missing, so nothing is known of the rule.',
  inconclusive: 'A case could not tell, as when the compiler also refuses the legal form of an error.',
  unclaimed: "Its cases need an optional feature that the compiler's profile does not claim.",
  'not run': 'A result is missing, or its cases need someone at a terminal.',
};

function featureTable({ features, run }: Report): Markup {
  if (features.length === 0) return html`<p class="note">No gate was run, so this run says nothing of features.</p>`;
  const rows = features.slice(0, FEATURES_SHOWN).map((feature) => {
    const cells = run.implementations.map(({ name }, index) => {
      const { tone, text, link } = featureCell(feature, index, name);
      return html`<td data-label="${name}">
        <a class="badge ${tone}" href="${link}"><span aria-hidden="true">${MARKS[tone]}</span>${text}</a>
      </td>`;
    });
    return html`<tr>
      <th scope="row"><a href="#feature/${feature.id}">${feature.title}</a></th>
      ${cells}
    </tr>`;
  });
  return html`<table class="areas features">
      <thead>
        <tr>
          <th scope="col">Feature</th>
          ${run.implementations.map(({ name }) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    <p class="note">
      Those that hold back the most rules come first.
      <a class="link" href="#features">See all ${counted(features.length, 'feature')}.</a>
    </p>`;
}

function key(): Markup {
  const entries = OUTCOMES.map(
    (outcome) =>
      html`<dt>${swatch(outcome)}${outcome}</dt>
        <dd>${MEANINGS[outcome]}</dd>`,
  );
  return html`<dl class="key card">
    <dt>rule</dt>
    <dd>One requirement of the standard. A <em>case</em> is a small program that tests it.</dd>
    ${entries}
  </dl>`;
}

function nextFixes({ run, fixes, register }: Report): Markup | false {
  const cards = run.implementations.flatMap(({ name }, index) => {
    const items = fixes[index].slice(0, FIXES_SHOWN).map((fix) => {
      const link = viewOf('causes', { impl: name, cause: fix.cause });
      return html`<li>
        <a href="${link}">${causeText(fix, register)}</a> <span class="note">${counted(fix.gains.length, 'rule')}</span>
      </li>`;
    });
    if (items.length === 0) return [];
    return html`<article class="card">
      <h3>${name}</h3>
      <ol>
        ${items}
      </ol>
    </article>`;
  });
  return (
    cards.length > 0 &&
    html`<h2>What to fix next</h2>
      <p class="note">${FIXES_EXPLAINED}</p>
      <div class="cards fixes">${cards}</div>`
  );
}

/** The first page: each score, the features that cost most, and what the words mean. */
export function summary(report: Report): Markup {
  return html`${scoreCards(report)}
    <div class="columns">
      <div>
        <h2>Features</h2>
        ${featureTable(report)}
      </div>
      <div>
        <h2>Key</h2>
        ${key()}
      </div>
    </div>
    ${nextFixes(report)} ${areaTable(report)}`;
}
