// What a customer reads first: who was tested, how, and with what result.
import { quoted } from '../../harness/results/reproduction.js';
import type { Result } from '../../harness/results/results.js';
import { percentage, scoreOf, scoreText } from '../../harness/results/scores.js';
import { counted } from '../../harness/text.js';
import type { Support } from '../features.js';
import { standardOf } from '../report.js';
import type { Subject } from './criteria.js';
import { escapeMarkdown, table } from './syntax.js';

const FEATURES_NAMED = 12;

/** The command that compiled most programs. Others differ from it in a form, a library or the names of their sources. */
function usualCommand(results: readonly Result[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { kind, commands } of results) {
    const command = (kind === 'run' || kind === 'ccvs') && commands?.at(0)?.map(quoted).join(' ');
    if (command) counts.set(command, (counts.get(command) ?? 0) + 1);
  }
  return [...counts].sort(([, one], [, other]) => other - one).at(0)?.[0];
}

function features({ report, index }: Subject): string[] {
  const named = (support: Support, heading: string, topLevel = false): string[] => {
    const all = report.features
      .filter(({ standings }) => standings[index].support === support)
      .sort((one, other) => other.standings[index].heldBack - one.standings[index].heldBack);
    const shown = all
      .filter(({ mayBeLacked, partOf }) => !topLevel || (mayBeLacked && !partOf))
      .slice(0, FEATURES_NAMED);
    const opening = shown.length < all.length ? ', among them ' : ': ';
    const list = shown.length > 0 ? opening + shown.map(({ title }) => title).join('; ') : '';
    return all.length > 0 ? [`- **${heading}:** ${escapeMarkdown(counted(all.length, 'feature') + list)}.`] : [];
  };
  const items = [
    ...named('works', 'Supported', true),
    ...named('missing', 'Missing'),
    ...named('not claimed', 'Not claimed'),
    ...named('unknown', 'Not known, as they need a missing one'),
  ];
  return items.length > 0
    ? ['A feature is supported if the smallest case that shows it was passed.', items.join('\n')]
    : [];
}

export function firstPage(subject: Subject): string[] {
  const { report, index, results } = subject;
  const { name, version, platform, supplier, documentation = {} } = report.run.implementations[index];
  const { passed, total } = scoreOf(report.scored, index);
  const facts = [
    ['Supplier', supplier],
    ['Version', version],
    ['Edition', standardOf(report)],
    ['Score', total > 0 ? `${percentage(passed, total)}: ${scoreText(report.scored, index)}` : undefined],
    ['Compiled with', usualCommand(results)],
    ['Platform', platform ?? 'not recorded'],
    ['Digest of the cases', report.cases.length > 0 ? (report.run.digest ?? 'not recorded') : undefined],
    ...Object.entries(documentation),
  ];
  const rows = facts.filter((fact): fact is [string, string] => fact[1] !== undefined);
  return [`## ${escapeMarkdown(name)}`, ...table(['Implementation', name], rows), ...features(subject)];
}
