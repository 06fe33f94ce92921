import { addressOf } from './address.js';
import type { Block, CaseEvidence, Evidence } from './data.js';
import { anchor, badge, element, embedded } from './dom.js';
import { CASES, TREES } from './rows.js';

const DIFF_CLASSES: Record<string, string> = { '-': 'removed', '+': 'added' };

let loaded: { texts: Evidence['texts']; cases: Map<string, CaseEvidence> } | undefined;

function toolsFor({ label, style }: Block, text: string, listing: HTMLElement): HTMLElement {
  const copy = element('button', '', 'Copy');
  copy.addEventListener('click', async () => {
    // A page served without encryption has no clipboard, and leaves the last key to the reader.
    getSelection()?.selectAllChildren(listing);
    if (!navigator.clipboard) return;
    await navigator.clipboard.writeText(text);
    copy.textContent = 'Copied';
  });
  const download = anchor(URL.createObjectURL(new Blob([text])), 'link', 'Download');
  download.download = label.replaceAll('/', '-');
  return element('p', 'tools', copy, style === 'source' && download);
}

function blockOf(block: Block, texts: Evidence['texts'], isOpen: boolean): HTMLElement {
  const { label, style, text, exact = text } = block;
  const lines = texts[text]
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => element('span', style === 'diff' ? (DIFF_CLASSES[line[0]] ?? '') : '', `${line}\n`));
  const listing = element('pre', style, ...lines);
  // So that it can be scrolled from the keyboard.
  listing.tabIndex = 0;
  const tools = style !== 'diff' && toolsFor(block, texts[exact], listing);
  return Object.assign(element('details', 'block', element('summary', '', label), tools, listing), { open: isOpen });
}

/** What each implementation did with a case, and all that reproduces it. */
export function evidencePanel(id: string): HTMLElement | undefined {
  if (!loaded) {
    const { texts, cases } = embedded<Evidence>('evidence');
    loaded = { texts, cases: new Map(cases) };
  }
  const { texts, cases } = loaded;
  const evidence = cases.get(id);
  const cells = CASES.get(id)?.cells;
  if (!evidence || !cells) return undefined;
  const { kind, cites, location, confirmation, results } = evidence;
  const sections = results.map(({ remarks, blocks }, index) =>
    element(
      'section',
      'result',
      element('h3', '', TREES.implementations[index], badge(cells[index])),
      ...remarks.map((remark) => element('p', 'reason', remark)),
      ...blocks.map((block) =>
        blockOf(block, texts, cells[index].tone !== 'good' && ['diff', 'plain'].includes(block.style)),
      ),
    ),
  );
  const links = cites.map((target) => anchor(addressOf({ target }), 'link', target.replace(/^\w+\//, '')));
  const about = [...links, ...(location ? [location] : [])].flatMap((each) => [' · ', each]);
  const notes = [element('p', 'note', kind, ...about), confirmation && element('p', 'note', confirmation)];
  return element('div', 'panel', ...notes, ...sections);
}
