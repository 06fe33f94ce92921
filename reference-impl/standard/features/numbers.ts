import type { Rows } from './row.js';

/** The modes of arithmetic and of rounding, and the IEEE usages. An implementation may have only some of the modes. */
export const NUMBERS = {
  'standard-binary': {
    title: 'ARITHMETIC IS STANDARD-BINARY',
    2014: 'processor-dependent',
    2023: ['processor-dependent', 'obsolete'],
    added: 'arithmetic-clause/format',
    obsolete: 'obsolete/standard-binary',
    dependent: 'processor-dependent/standard-binary-arithmetic',
  },
  'standard-decimal': {
    title: 'ARITHMETIC IS STANDARD-DECIMAL',
    2014: 'processor-dependent',
    added: 'arithmetic-clause/format',
    dependent: 'processor-dependent/standard-decimal-arithmetic',
  },
  'compile-time-standard-decimal': {
    title: 'standard-decimal arithmetic in directives and constants',
    2014: 'required',
  },
  'tiny-result-exception': {
    title: 'EC-SIZE-TRUNCATION for a result that is too near zero',
    2014: 'required',
    2023: 'absent',
  },

  'rounded-modes': { title: 'the choice of a rounding mode', 2014: 'processor-dependent' },
  'default-rounded': {
    title: 'the DEFAULT ROUNDED clause',
    2014: 'processor-dependent',
    partOf: 'rounded-modes',
    added: 'options/format',
    dependent: 'processor-dependent/default-rounded',
  },
  'rounded-mode-phrase': {
    title: 'ROUNDED MODE',
    2014: 'processor-dependent',
    partOf: 'rounded-modes',
    added: 'rounded/truncation-or-rounding',
    dependent: 'processor-dependent/rounded-mode',
  },
  'rounded-away-from-zero': { title: 'the rounding mode AWAY-FROM-ZERO', 2014: 'required', partOf: 'rounded-modes' },
  'rounded-nearest-away-from-zero': {
    title: 'the rounding mode NEAREST-AWAY-FROM-ZERO',
    2014: 'required',
    partOf: 'rounded-modes',
  },
  'rounded-nearest-even': { title: 'the rounding mode NEAREST-EVEN', 2014: 'required', partOf: 'rounded-modes' },
  'rounded-nearest-toward-zero': {
    title: 'the rounding mode NEAREST-TOWARD-ZERO',
    2014: 'required',
    partOf: 'rounded-modes',
  },
  'rounded-prohibited': { title: 'the rounding mode PROHIBITED', 2014: 'required', partOf: 'rounded-modes' },
  'rounded-toward-greater': { title: 'the rounding mode TOWARD-GREATER', 2014: 'required', partOf: 'rounded-modes' },
  'rounded-toward-lesser': { title: 'the rounding mode TOWARD-LESSER', 2014: 'required', partOf: 'rounded-modes' },
  'rounded-truncation': { title: 'the rounding mode TRUNCATION', 2014: 'required', partOf: 'rounded-modes' },

  'intermediate-rounding': {
    title: 'the INTERMEDIATE ROUNDING clause',
    2014: 'processor-dependent',
    added: 'options/format',
    dependent: 'processor-dependent/intermediate-rounding',
  },
  'intermediate-nearest-away-from-zero': {
    title: 'INTERMEDIATE ROUNDING IS NEAREST-AWAY-FROM-ZERO',
    2014: 'required',
    partOf: 'intermediate-rounding',
  },
  'intermediate-nearest-even': {
    title: 'INTERMEDIATE ROUNDING IS NEAREST-EVEN',
    2014: 'required',
    partOf: 'intermediate-rounding',
  },
  'intermediate-prohibited': {
    title: 'INTERMEDIATE ROUNDING IS PROHIBITED',
    2014: 'required',
    partOf: 'intermediate-rounding',
  },
  'intermediate-truncation': {
    title: 'INTERMEDIATE ROUNDING IS TRUNCATION',
    2014: 'required',
    partOf: 'intermediate-rounding',
  },

  'ieee-usages': { title: 'the standard floating-point usages', 2014: 'processor-dependent' },
  'float-binary': {
    title: 'a FLOAT-BINARY usage',
    2014: 'processor-dependent',
    partOf: 'ieee-usages',
    dependent: 'processor-dependent/float-binary-usages',
  },
  'float-decimal': {
    title: 'a FLOAT-DECIMAL usage',
    2014: 'processor-dependent',
    partOf: 'ieee-usages',
    dependent: 'processor-dependent/float-decimal-usages',
  },
  'usage-float-binary-32': {
    title: 'USAGE FLOAT-BINARY-32',
    2014: 'required',
    partOf: 'float-binary',
    added: 'usage/format',
  },
  'usage-float-binary-64': {
    title: 'USAGE FLOAT-BINARY-64',
    2014: 'required',
    partOf: 'float-binary',
    added: 'usage/format',
  },
  'usage-float-binary-128': {
    title: 'USAGE FLOAT-BINARY-128',
    2014: 'required',
    partOf: 'float-binary',
    added: 'usage/format',
  },
  'usage-float-decimal-16': {
    title: 'USAGE FLOAT-DECIMAL-16',
    2014: 'required',
    partOf: 'float-decimal',
    added: 'usage/format',
  },
  'usage-float-decimal-34': {
    title: 'USAGE FLOAT-DECIMAL-34',
    2014: 'required',
    partOf: 'float-decimal',
    added: 'usage/format',
  },
  'float-binary-clause': {
    title: 'the FLOAT-BINARY clause',
    2014: 'processor-dependent',
    partOf: 'float-binary',
    added: 'options/format',
    dependent: 'processor-dependent/float-binary-clause',
  },
  'float-binary-byte-order': {
    title: 'the byte order of a FLOAT-BINARY usage',
    2014: 'processor-dependent',
    partOf: 'float-binary',
    dependent: 'processor-dependent/float-binary-byte-order',
  },
  'float-decimal-clause': {
    title: 'the FLOAT-DECIMAL clause',
    2014: 'processor-dependent',
    partOf: 'float-decimal',
    added: 'options/format',
    dependent: 'processor-dependent/float-decimal-clause',
  },
  'float-decimal-byte-order': {
    title: 'the byte order of a FLOAT-DECIMAL usage',
    2014: 'processor-dependent',
    partOf: 'float-decimal',
    dependent: 'processor-dependent/float-decimal-byte-order',
  },
  'float-decimal-encoding': {
    title: 'the encoding of a FLOAT-DECIMAL usage',
    2014: 'processor-dependent',
    partOf: 'float-decimal',
    dependent: 'processor-dependent/float-decimal-encoding',
  },
  'binary-encoding': { title: 'BINARY-ENCODING', 2014: 'required', partOf: 'float-decimal-encoding' },
  'decimal-encoding': { title: 'DECIMAL-ENCODING', 2014: 'required', partOf: 'float-decimal-encoding' },
  'high-order-left': { title: 'HIGH-ORDER-LEFT', 2014: 'required', partOf: 'ieee-usages' },
  'high-order-right': { title: 'HIGH-ORDER-RIGHT', 2014: 'required', partOf: 'ieee-usages' },
  'non-finite-tests': {
    title: 'a test for an infinity or a NaN',
    2014: 'required',
    partOf: 'ieee-usages',
    added: 'class-condition/format',
  },

  'range-tests': {
    title: 'a test for an extreme or for the arithmetic range',
    2014: 'required',
    added: 'class-condition/format',
  },
  'set-content': { title: 'SET CONTENT', 2014: 'required', added: 'set/format' },
} as const satisfies Rows;
