import { EXCEPTION_FEATURES } from '../exception-names.js';
import type { Row } from './row.js';

type Name = keyof typeof EXCEPTION_FEATURES;

/** The exception-names that are optional along with a facility, by how they begin. */
const GROUPS = {
  'ec-flow-report': 'report-writer',
  'ec-i-o-file-sharing': 'file-sharing',
  'ec-locale': 'locales',
  'ec-order-not-supported': 'locales',
  'ec-report': 'report-writer',
  'ec-screen': 'screens',
  'ec-validate': 'validate',
} as const;

const FAMILY = { 2002: 'required', partOf: 'exception-conditions' } as const;

const NAMES = {
  'ec-locale': { ...FAMILY, title: 'EC-LOCALE' },
  'ec-report': { ...FAMILY, title: 'EC-REPORT' },
  'ec-screen': { ...FAMILY, title: 'EC-SCREEN' },
  'ec-validate': { ...FAMILY, title: 'EC-VALIDATE' },
  ...EXCEPTION_FEATURES,
};

type Whole = 'exception-conditions' | 'exception-detection';

/**
 * A row for each exception-name, and one for detecting its condition. A processor that cannot detect a condition must
 * still accept the name (processor-dependent/exception-detection).
 */
export const EXCEPTIONS = Object.fromEntries([
  ...Object.entries(NAMES).map(([name, row]) => {
    const group = Object.entries(GROUPS).find(([start]) => name.startsWith(start))?.[1];
    return [name, { ...row, group }];
  }),
  ...Object.entries(EXCEPTION_FEATURES).map(([name, row]) => [
    `detecting-${name}`,
    { ...row, title: `detecting ${row.title}`, partOf: 'exception-detection' },
  ]),
]) as Record<
  keyof typeof NAMES | `detecting-${Name}`,
  Row & { readonly partOf: Whole; readonly group?: (typeof GROUPS)[keyof typeof GROUPS] }
>;
