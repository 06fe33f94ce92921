import type { OutputKind } from '../harness/results/output.js';
import { csv } from './csv.js';
import { htmlPage } from './html/page.js';
import { junit } from './junit.js';
import { markdown } from './markdown/statement.js';

export const FORMATS = { html: htmlPage, markdown, junit, csv };
export type Format = keyof typeof FORMATS;

function report(label: string, opening: RegExp): OutputKind {
  return { name: `one of cobconform's ${label} reports`, recognises: (text) => opening.test(text) };
}

/** Tells an earlier report, which a new one may replace, from any other file. */
export const REPORT_KINDS: Record<Format, OutputKind> = {
  html: report('HTML', /^<!doctype html>.{0,300}<title>COBOL conformance: /s),
  markdown: report('Markdown', /^# COBOL conformance statement\n/),
  junit: report('JUnit', /^<\?xml .*\n<testsuites name="cobconform"/),
  csv: report('CSV', /^case,implementation,version,verdict,kind,title,/),
};
