import { isFailure } from '../../harness/results/results.js';
import { causesOf } from '../../harness/results/scores.js';
import { html, type Markup } from '../markup.js';
import type { Report } from '../report.js';
import { verdictCell } from './cells.js';

/** Each option is a value and its label. A menu with nothing to choose stays in the form, for an address that sets it. */
function menu(name: string, label: string, options: readonly (readonly [string, string])[]): Markup {
  return html`<select name="${name}" aria-label="${label}" ${options.length === 0 && 'hidden'}>
    <option value="">${label}</option>
    ${options.map(([value, text]) => html`<option value="${value}">${text}</option>`)}
  </select>`;
}

function sorted(words: readonly string[]): [string, string][] {
  return [...new Set(words)].sort().map((word) => [word, word]);
}

/** The search box and the filters, which hold on every page. */
export function filterForm({ run: { implementations, results } }: Report): Markup {
  const areSeveral = implementations.length > 1;
  const causes = results.filter(({ verdict }) => isFailure(verdict)).flatMap(causesOf);
  return html`<form role="search" autocomplete="off">
    <input type="search" name="search" aria-label="Search" placeholder="Search numbers, titles and verdicts ( / )" />
    ${menu('impl', 'Any compiler', areSeveral ? implementations.map(({ name }) => [name, name]) : [])}
    ${menu('verdict', 'Any verdict', [['bad', 'Failures'], ...sorted(results.map((each) => verdictCell(each).text))])}
    ${menu('feature', 'Any feature', sorted(results.flatMap(({ uses = [] }) => uses)))}
    ${menu('cause', 'Any cause', sorted(causes))}
    ${menu('show', 'Everything', [
      ...(areSeveral ? [['disagree', 'Where they disagree'] as const] : []),
      ['untested', 'What was not tested'],
      ['unconfirmed', 'Cases that no compiler has confirmed'],
    ])}
    <button type="button" name="clear" hidden>Clear all</button>
    <span role="status" class="note"></span>
  </form>`;
}
