import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { folderWith } from '../../harness/cases/testing.js';
import { FORMATS } from '../formats.js';
import { REGISTER, reportOn, result, resultsOf, SAMPLE } from '../testing.js';
import { CHROMIUM, launchChromium } from './testing.js';

let browser;
test.after.always(() => browser?.close());

/** Skipped without Chromium, except under CI, where it must run. */
function chromiumTest(title, body) {
  if (CHROMIUM || process.env.CI) test.serial(title, body);
  else test.serial.skip(`${title} (needs Chromium: chromium is not on PATH)`, body);
}

async function open(t, { report = reportOn(SAMPLE), link = '', ...options } = {}) {
  browser ??= await launchChromium();
  const page = await browser.newPage(options);
  const address = pathToFileURL(join(folderWith(t, { 'index.html': FORMATS.html(report) }), 'index.html')).href;
  page.on('pageerror', (error) => t.fail(error.message));
  page.on('request', (request) =>
    t.true(request.url().startsWith(address) || request.url().startsWith('blob:'), `${request.url()} was fetched`),
  );
  t.teardown(() => page.close());
  await page.goto(`${address}${link}`);
  return page;
}

const row = (page, link) => page.locator(`[data-page]:visible [data-link="${link}"]`);
const line = (page, link) => row(page, link).locator('> .line');
const cells = (page, link) => line(page, link).locator('.badge').allInnerTexts();
const casesShown = (page) =>
  page.locator('.row.case:visible').evaluateAll((all) => all.map((each) => each.dataset.link));

chromiumTest('the clause tree opens down to the diff, source and commands, which stay text', async (t) => {
  const page = await open(t, { link: '#clauses' });
  t.regex((await cells(page, 'clause/14')).join(), /2 of 2[^]*1 of 2/);
  for (const link of ['clause/14', 'clause/14.8', 'clause/14.8.44', 'rule/14.8.44.3 GR2', 'case/empty-sender']) {
    await line(page, link).locator('.id').click();
  }
  const shown = row(page, 'case/empty-sender');
  t.regex(await shown.locator('.removed').innerText(), /- KEEP/);
  t.regex(await shown.locator('.added').innerText(), /<img src=x onerror/);
  t.regex(await shown.textContent(), /UNSTRING SENDER INTO RECEIVER/);
  t.regex(await shown.textContent(), /betac testcase.cob/);
  t.is(await page.locator('img').count(), 0);
});

chromiumTest('search and the filter of disagreements narrow the tree', async (t) => {
  const page = await open(t);
  await page.locator('[name=show]').selectOption('disagree');
  t.deepEqual((await casesShown(page)).sort(), ['case/bits-1', 'case/bits-2', 'case/choice', 'case/empty-sender']);
  await page.locator('[type=search]:visible').fill('unstring');
  t.deepEqual(await casesShown(page), ['case/empty-sender']);
  await page.locator('[type=search]:visible').fill('no such words');
  t.is(await page.locator('.rows:visible').innerText(), 'Nothing matches.');
});

chromiumTest('a link opens its row, on whichever page that is', async (t) => {
  const page = await open(t, { link: '#defect/DR-42' });
  t.is(await page.locator('[aria-current=page]').innerText(), 'Defect reports');
  t.regex(await page.locator(':focus').innerText(), /DR-42[^]*follows the correction[^]*follows the published text/);
});

chromiumTest('the other pages show choices, causes and changes', async (t) => {
  const earlier = resultsOf(
    SAMPLE.results.map((each) => (each.case === 'bits-1' ? { ...each, verdict: 'pass' } : each)),
  );
  const page = await open(t, { report: reportOn(SAMPLE, earlier) });
  const visit = async (name, id) => {
    await page.getByRole('link', { name, exact: true }).click();
    return page.locator(`[data-page=${id}]:visible .rows`).innerText();
  };
  t.regex(await visit("Implementor's choices", 'choices'), /ASCII[^]*EBCDIC/);
  t.regex(await visit('What to fix', 'causes'), /USAGE BIT is missing[^]*2 cases[^]*1 rule/);
  t.regex(await visit('Changes', 'changes'), /Regressions 1 case/);
});

chromiumTest('the keyboard alone searches and opens a case', async (t) => {
  const page = await open(t);
  await page.keyboard.press('/');
  await page.keyboard.type('empty-sender');
  const focused = () => page.locator(':focus').evaluate((each) => each.parentElement.dataset.link);
  for (let presses = 0; presses < 30 && (await focused()) !== 'case/empty-sender'; presses++) {
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  t.regex(await page.locator('.removed').innerText(), /KEEP/);
});

chromiumTest('the page follows a dark scheme', async (t) => {
  const brightness = async (colorScheme) => {
    const body = (await open(t, { colorScheme })).locator('body');
    return Number(
      /\d+/.exec(await body.evaluate((each) => each.ownerDocument.defaultView.getComputedStyle(each).color)),
    );
  };
  t.true((await brightness('light')) < 80);
  t.true((await brightness('dark')) > 180);
});

chromiumTest('on a phone nothing runs off the side, and each verdict names its compiler', async (t) => {
  const page = await open(t, { link: '#case/empty-sender', viewport: { width: 360, height: 700 } });
  t.true((await page.locator('html').evaluate((root) => root.scrollWidth)) <= 360);
  t.regex(await line(page, 'case/empty-sender').innerText(), /alpha[^]*pass[^]*beta[^]*fail/);
});

chromiumTest('a report of 5,000 cases on 3 implementations draws only the top of its tree', async (t) => {
  const rules = [...REGISTER.rules.keys()];
  const results = Array.from({ length: 5000 }, (_, number) =>
    ['alpha', 'beta', 'gamma'].map((name, index) =>
      result(`case-${number}`, name, number % 3 === index ? 'fail' : 'pass', {
        rules: [rules[number % rules.length]],
        sources: { 'testcase.cob': `       DISPLAY "${number}"\n`.repeat(25) },
      }),
    ),
  ).flat();
  const page = await open(t, { report: reportOn(resultsOf(results)), link: '#clauses' });
  t.log(`opened in ${Math.round(await page.evaluate(() => performance.now()))} ms`);
  t.true((await page.locator('.row').count()) < 100);
  await page.locator('[type=search]:visible').fill('case-4999');
  t.deepEqual(await casesShown(page), ['case/case-4999']);
});

const gate = (implementation, verdict) => ({ case: 'gate-bits', implementation, features: ['usage-bit'], verdict });
const BITS = { rules: ['14.8.24.3 GR1'], uses: ['usage-bit'], confirmedBy: [] };
const SOURCE = '       DISPLAY "\x07"\n';

/** The reference, which is named first, and a compiler that lacks a feature, crashes once and leaves a probe unanswered. */
const LACKING = resultsOf(
  [
    ...['crashes', 'unstring-fails', 'unstring-passes'].map((id) => result(id, 'reference', 'pass')),
    result('needs-bits', 'reference', 'pass', BITS),
    result('probe', 'reference', 'observed', { kind: 'probe', rules: ['B.1 R6'], actual: 'EIGHT\n' }),
    result('crashes', 'beta', 'crash', { cause: 'signal 11', causeKind: 'crash', knownAs: 'Bug 7' }),
    result('unstring-fails', 'beta', 'fail', {
      cause: 'wrong result of unstring',
      defects: ['DR-42'],
      sources: { 'testcase.cob': SOURCE },
      commands: [['betac', 'testcase.cob']],
      environment: { PATH: '/a/long/way'.repeat(25) },
    }),
    result('unstring-passes', 'beta', 'pass'),
    result('needs-bits', 'beta', 'inconclusive', { ...BITS, blockedBy: ['usage-bit'], causeKind: 'feature' }),
    result('probe', 'beta', 'inconclusive', { kind: 'probe', rules: ['B.1 R6'] }),
  ],
  { gates: [gate('reference', 'pass'), gate('beta', 'fail')] },
);
const openLacking = (t, options) => open(t, { report: reportOn(LACKING), ...options });
const choose = (page, name, value) => page.locator(`[name=${name}]`).selectOption(value);
const search = (page, words) => page.locator('[type=search]').fill(words);

chromiumTest("the first screen has the compiler's score before ours, the missing features and a key", async (t) => {
  const page = await openLacking(t, { viewport: { width: 1280, height: 800 } });
  t.deepEqual(await page.locator('.headline strong').allInnerTexts(), ['0%', '100%']);
  t.regex(await page.locator('.features tbody tr').first().innerText(), /BIT[^]*missing: 1 rule[^]*works/);
  t.regex(await page.locator('.key').innerText(), /blocked\s+Its cases use another feature/);
  for (const part of ['.features', '.key']) t.true((await page.locator(part).boundingBox()).y < 500);
  t.regex(await page.locator('.fixes').innerText(), /beta\s+lacks .*BIT.* 1 rule/);
  await page.locator('.legend').getByText('1 blocked').click();
  await row(page, 'case/needs-bits').waitFor();
  t.deepEqual(await casesShown(page), ['case/needs-bits']);
});

chromiumTest('there are filters for each verdict, feature and cause, and one button clears them', async (t) => {
  const page = await openLacking(t, { link: '#clauses' });
  const wanted = [
    ['verdict', 'crash', 'crashes'],
    ['feature', 'usage-bit', 'needs-bits'],
    ['cause', 'wrong result of unstring', 'unstring-fails'],
    ['show', 'unconfirmed', 'needs-bits'],
  ];
  for (const [name, value, id] of wanted) {
    await choose(page, name, value);
    t.deepEqual(await casesShown(page), [`case/${id}`]);
    await page.getByRole('button', { name: 'Clear all' }).click();
    await page.getByRole('button', { name: 'Clear all' }).waitFor({ state: 'hidden' });
    t.is(await page.locator(`[name=${name}]`).inputValue(), '');
  }
  await choose(page, 'verdict', 'crash');
  await choose(page, 'impl', 'reference');
  t.deepEqual(await casesShown(page), []);
});

chromiumTest('a search finds a verdict, an item of an annex, and a report without its hyphen', async (t) => {
  const page = await openLacking(t);
  for (const [words, id] of Object.entries({ crash: 'crashes', 'B.1 R6': 'probe' })) {
    await search(page, words);
    t.deepEqual(await casesShown(page), [`case/${id}`]);
  }
  await page.getByRole('link', { name: "Implementor's choices" }).click();
  await row(page, 'case/probe').waitFor();
  await search(page, 'DR42');
  await page.locator('.empty:visible').getByRole('link', { name: 'Defect reports' }).click();
  t.regex(await line(page, 'defect/DR-42').innerText(), /DR-42/);
});

chromiumTest('the address holds the whole view, through a link, Back and a reload', async (t) => {
  const page = await openLacking(t, { link: '#causes' });
  await search(page, 'unstring-');
  await choose(page, 'verdict', 'bad');
  await line(page, 'case/unstring-fails').locator('.id').click();
  await page.waitForURL(/toggled=/);
  const holds = async () => {
    await row(page, 'case/unstring-fails').locator('.panel').waitFor();
    t.is(await page.locator('[aria-current=page]').innerText(), 'What to fix');
    t.deepEqual(
      [await page.inputValue('[type=search]'), await page.inputValue('[name=verdict]')],
      ['unstring-', 'bad'],
    );
  };
  await line(page, 'case/unstring-fails').locator('.permalink').click();
  await page.locator('.target').waitFor();
  await holds();
  await page.goBack();
  await page.locator('.target').waitFor({ state: 'detached' });
  await holds();
  await page.reload();
  await holds();
});

chromiumTest('a link to a case that the report lacks says so', async (t) => {
  const page = await openLacking(t, { link: '#case/no-such%' });
  t.is(await page.getByRole('alert').innerText(), 'This report has no case "no-such%".');
});

chromiumTest(
  'source is copied by keyboard and downloaded as it is, and commands come without the environment',
  async (t) => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await openLacking(t, { link: '#case/unstring-fails', permissions });
    const block = (label) => page.locator('.block').filter({ has: page.locator('summary', { hasText: label }) });
    t.is(await block('commands').locator('pre').innerText(), 'betac testcase.cob\n');
    t.false(await block('environment').locator('pre').isVisible());
    await block('testcase.cob').locator('summary').press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.getByText('Copied').waitFor();
    t.is(await page.evaluate('navigator.clipboard.readText()'), SOURCE);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').press('Enter')]);
    t.is(download.suggestedFilename(), 'testcase.cob');
    t.is(readFileSync(await download.path(), 'utf8'), SOURCE);
  },
);

chromiumTest("a case shows its cause, its baseline's reason, and whether a compiler has confirmed it", async (t) => {
  const page = await openLacking(t, { link: '#case/crashes' });
  t.regex(await row(page, 'case/crashes').innerText(), /Cause: signal 11\s+The baseline says: Bug 7/);
  await page.goto(page.url().replace('crashes', 'needs-bits'));
  t.regex(await row(page, 'case/needs-bits').innerText(), /No outside compiler has confirmed[^]*Missing: usage-bit/);
});

chromiumTest(
  'what was not tested has the untestable rules and no probe, and no answer is no disagreement',
  async (t) => {
    const page = await openLacking(t, { link: '#clauses?show=untested' });
    const { id } = [...REGISTER.rules.values()].find((rule) => rule.untestable && rule.id.startsWith('14.'));
    await search(page, id);
    t.regex(await line(page, `rule/${id}`).innerText(), /untestable/);
    await search(page, 'B.1 R6');
    t.is(await row(page, 'rule/B.1 R6').count(), 0);
    await search(page, '');
    await choose(page, 'show', 'disagree');
    t.deepEqual(await casesShown(page), ['case/crashes', 'case/unstring-fails']);
  },
);

chromiumTest("the changes name the earlier run and its score, and give a probe's two answers", async (t) => {
  const results = SAMPLE.results.map((each) => (each.actual === 'ASCII\n' ? { ...each, actual: 'UTF-8\n' } : each));
  const earlier = resultsOf(results, { startedAt: '2026-11-30T10:00:00Z' });
  const page = await open(t, { report: reportOn(SAMPLE, earlier), link: '#case/choice?page=changes' });
  t.regex(await page.locator('section:visible').first().innerText(), /beta \(1.0\), 1 of 3 rules passed.*2026-11-30/);
  t.regex(await line(page, 'case/choice').innerText(), /UTF-8 → ASCII/);
});

chromiumTest("the address of a report's source is a link", async (t) => {
  const page = await open(t, { link: '#defect/D-13' });
  t.regex(await row(page, 'defect/D-13').locator('dd a').first().getAttribute('href'), /^http:.*\.htm$/);
});

chromiumTest('the sticky heading never hides the focus', async (t) => {
  const page = await open(t, { link: '#defect/DR-42', viewport: { width: 1000, height: 300 } });
  for (let presses = 0; presses < 12; presses++) {
    await page.keyboard.press('Shift+Tab');
    const [heading, focus] = await Promise.all(
      ['.heading:visible', ':focus'].map((each) => page.locator(each).boundingBox()),
    );
    t.true(focus.y >= heading.y + heading.height - 1);
  }
});

chromiumTest('on a phone the search box is on the first screen, and the summary fits', async (t) => {
  const page = await openLacking(t, { viewport: { width: 360, height: 700 } });
  t.true((await page.locator('[type=search]').boundingBox()).y < 400);
  t.true((await page.locator('html').evaluate((root) => root.scrollWidth)) <= 360);
});
