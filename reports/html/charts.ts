import { TOTALS_COLUMNS, totalsByModule } from '../../harness/ccvs/totals.js';
import { html, type Markup } from '../markup.js';
import type { Area, Report } from '../report.js';
import { OUTCOMES, percentage, type Score, scoreOf } from '../../harness/results/scores.js';

/** A label, which also names its style, and a count. */
type Segment = readonly [string, number];

function figure(count: number): string {
  return count.toLocaleString('en');
}

function styleOf(label: string): string {
  return label.replaceAll(' ', '-');
}

function bar(segments: readonly Segment[]): Markup {
  const present = segments.filter(([, count]) => count > 0);
  const description = present.map(([label, count]) => `${count} ${label}`).join(', ');
  const spans = present.map(([label, count]) => html`<span class="${styleOf(label)}" style="flex: ${count}"></span>`);
  return html`<span class="bar" role="img" aria-label="${description}" title="${description}">${spans}</span>`;
}

function card(
  heading: string,
  subtitle: string,
  headline: string,
  caption: string,
  segments: readonly Segment[],
): Markup {
  const legend = segments
    .filter(([, count]) => count > 0)
    .map(([label, count]) => html`<li><span class="swatch ${styleOf(label)}"></span>${figure(count)} ${label}</li>`);
  return html`<article class="card">
    <h3>${heading}</h3>
    <p class="note">${subtitle}</p>
    <p class="headline"><strong>${headline}</strong> ${caption}</p>
    ${bar(segments)}
    <ul class="legend">
      ${legend}
    </ul>
  </article>`;
}

function segmentsOf(score: Score): Segment[] {
  return OUTCOMES.map((outcome) => [outcome, score[outcome]]);
}

function coverageCard({ coverage }: Report): Markup {
  const { tested, open, untestable, unlisted } = coverage.totals;
  const all = tested + open + untestable + unlisted;
  return card(
    'Share of the standard',
    'covered by this run',
    percentage(tested, all),
    `of ${figure(all)} rules tested`,
    [
      ['tested', tested],
      ['untestable', untestable],
      ['not tested', open],
      ['not listed', unlisted],
    ],
  );
}

function areaRow({ number, title, rules }: Area, { run, coverage }: Report): Markup {
  const cells = run.implementations.map(({ name }, index) => {
    const score = scoreOf(rules, index);
    const chart = html`<span class="plot"
      >${bar(segmentsOf(score))}<span>${score.passed} of ${score.total}</span></span
    >`;
    return html`<td data-label="${name}">${chart}</td>`;
  });
  const covered = coverage.clauses.find((clause) => clause.number === number);
  const share =
    covered && percentage(covered.tested, covered.tested + covered.open + covered.untestable + covered.unlisted);
  return html`<tr>
    <th scope="row">
      <a href="#clause/${number}"><span class="id">${number}</span> ${title}</a>
    </th>
    ${cells}
    <td class="number" data-label="covered">${share ?? '–'}</td>
  </tr>`;
}

/** The rules that each implementation passed, in all and by area, beside the share of the standard that was tested. */
export function ruleCharts(report: Report): Markup {
  const { run, rules, areas } = report;
  const cards = run.implementations.map(({ name, version }, index) => {
    const score = scoreOf(rules, index);
    return card(
      name,
      version,
      figure(score.passed),
      `of ${figure(score.total)} tested rules passed`,
      segmentsOf(score),
    );
  });
  const tested = areas.filter((area) => area.rules.some(({ outcomes }) => outcomes));
  const untested = areas.filter((area) => !tested.includes(area)).map(({ number, title }) => `${number} ${title}`);
  return html`<h2 class="unseen">Scores</h2>
    <div class="cards">${cards}${coverageCard(report)}</div>
    <h2>Rules passed, by area</h2>
    <table class="areas">
      <thead>
        <tr>
          <th scope="col">Area</th>
          ${run.implementations.map(({ name }) => html`<th scope="col">${name}</th>`)}
          <th scope="col" class="number">Covered</th>
        </tr>
      </thead>
      <tbody>
        ${tested.map((area) => areaRow(area, report))}
      </tbody>
    </table>
    ${untested.length > 0 && html`<p class="note">Not tested in this run: ${untested.join(' · ')}.</p>`}`;
}

/** Programs and checks of CCVS85 for each implementation, in all and by module. */
export function ccvsCharts({ run, ccvsPrograms }: Report): Markup {
  const parts = run.implementations.flatMap(({ name, version }, index) => {
    const results = ccvsPrograms.flatMap((program) => program.results[index] ?? []);
    const modules = totalsByModule(results);
    const { programs, checks } = modules[modules.length - 1];
    const rows = modules.map(
      (totals) =>
        html`<tr>
          <th scope="row">${totals.module}</th>
          ${TOTALS_COLUMNS.map(({ of }) => html`<td class="number">${figure(of(totals))}</td>`)}
        </tr>`,
    );
    const headings = TOTALS_COLUMNS.map(
      ({ unit, heading }) => html`<th scope="col" class="number">${unit}<br />${heading}</th>`,
    );
    const table = html`<details class="totals">
      <summary>Programs and checks by module: ${name}</summary>
      <div class="scroll" tabindex="0">
        <table>
          <thead>
            <tr>
              <th scope="col">Module</th>
              ${headings}
            </tr>
          </thead>
          <tbody>
            ${rows}
          </tbody>
        </table>
      </div>
    </details>`;
    const caption = `of ${results.length} programs passed; ${figure(checks.passed)} checks passed, ${figure(checks.failed)} failed`;
    const summary = card(name, version, figure(programs.passed), caption, [
      ['passed', programs.passed],
      ['failed', programs.failed],
      ['to inspect', programs.inspect],
      ['not run', programs.notRun],
    ]);
    return results.length > 0 ? { summary, table } : [];
  });
  return html`<h2 class="unseen">Scores</h2>
    <div class="cards">${parts.map(({ summary }) => summary)}</div>
    ${parts.map(({ table }) => table)}`;
}
