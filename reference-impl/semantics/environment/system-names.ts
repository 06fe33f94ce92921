import { SYSTEM_NAMES, type SystemNameUse } from '../../standard/choices.js';
import type { RuleName } from '../../standard/rules.js';
import type { SystemNameEntry } from '../../syntax/configuration/special-names.js';
import type { Token } from '../../syntax/token.js';
import { withArticle, type Binder } from '../binder.js';
import type { MnemonicName } from '../names/symbols.js';

function useOf(systemName: string): SystemNameUse | undefined {
  return (Object.keys(SYSTEM_NAMES) as SystemNameUse[]).find((use) => SYSTEM_NAMES[use].includes(systemName));
}

export function switchNumberOf(systemName: string): number {
  return SYSTEM_NAMES.switch.indexOf(systemName) + 1;
}

// special-names/switch-conditions
export function bindSystemNameEntry(entry: SystemNameEntry, binder: Binder): void {
  const { scope } = binder.element;
  const systemName = entry.systemName.text;
  const use = useOf(systemName);
  const status = entry.on ?? entry.off;
  if (!use) {
    const known = status ? SYSTEM_NAMES.switch : Object.values(SYSTEM_NAMES).flat();
    binder.violation(
      entry.systemName,
      'special-names/available-system-names',
      `${systemName} is none of the reference's system-names: ${known.join(', ')}`,
    );
  } else if (status && use !== 'switch') {
    binder.violation(status, 'special-names/format', `${systemName} is no switch, and has no status`);
  }
  const place = entry.mnemonic;
  const mnemonic: MnemonicName | undefined = place && {
    kind: 'mnemonic-name',
    name: place.text,
    place,
    global: true,
    systemName,
  };
  if (mnemonic) scope.declare(mnemonic);
  // Only 1985 lets a mnemonic-name qualify a condition-name.
  const qualifier = binder.has('switch-qualified-by-mnemonic') ? mnemonic : undefined;
  const common = { kind: 'switch-status', global: true, qualifier, switchNumber: switchNumberOf(systemName) } as const;
  for (const name of [entry.on, entry.off]) {
    if (name) scope.declare({ ...common, name: name.text, place: name, on: name === entry.on });
  }
}

/**
 * The system-name behind a mnemonic-name, which `rule` requires to have this use (special-names/switch-mnemonic-use to
 * special-names/device-mnemonic-use).
 */
export function bindMnemonicName(
  name: Token,
  wanted: SystemNameUse,
  rule: RuleName,
  binder: Binder,
): string | undefined {
  if (binder.element.scope.find(name.text).length === 0) {
    binder.violation(name, rule, `${name.text} is no mnemonic-name: the SPECIAL-NAMES paragraph must define one`);
    return undefined;
  }
  const systemName = binder.resolveAs(name, 'mnemonic-name', rule)?.systemName;
  const use = systemName && useOf(systemName);
  if (use && use !== wanted)
    binder.violation(name, rule, `${name.text} stands for ${withArticle(use)}, not ${withArticle(wanted)}`);
  return systemName;
}

/**
 * special-names/device-mnemonic-use lets the implementor restrict a device: SYSIN is for ACCEPT, and the others are for
 * DISPLAY.
 */
export function bindDevice(
  name: Token,
  direction: 'input' | 'output',
  rule: RuleName,
  binder: Binder,
): string | undefined {
  const device = bindMnemonicName(name, 'device', rule, binder);
  if (device && useOf(device) === 'device' && (device === 'SYSIN') !== (direction === 'input')) {
    binder.violation(
      name,
      'special-names/device-mnemonic-use',
      `${name.text} stands for ${device}, which is no ${direction} device`,
    );
  }
  return device;
}
