import { z } from 'zod';
import { isWithinQueue, type Network, QUEUE_SEPARATOR } from '../../reference-impl/host/message-control/network.js';
import type { Cause, KeyPath } from '../input/issues.js';
import { listOf, phrase, text, wholeNumber } from '../input/scalars.js';
import { YamlFile } from '../input/yaml.js';

/** The file, in the folder of a run, that describes its message control system. */
export const NETWORK_FILE = 'mcs.json';

export const NO_MESSAGE_CONTROL = 'the profile does not say how to set up a message control system';

/** Well away from midnight, which a program that measures time seldom allows for. */
const SIMULATED_START = '2002-12-01T09:00:00';

/** Reads YAML or JSON. Throws an InputError. */
export function readNetwork(file: string, text?: string): Network {
  return new YamlFile(file, text).parse(networkSchema());
}

/** What the folder of a test needs for a network, if it has one. No test waits for real time to pass. */
export function networkFiles(network: Network | undefined): Record<string, string> {
  return network ? { [NETWORK_FILE]: `${JSON.stringify({ clock: SIMULATED_START, ...network }, undefined, 2)}\n` } : {};
}

// A.1.2.3 GR4, GR20: a symbolic name is formed like a system-name.
const NAME = String.raw`[A-Z\d](?:[A-Z\d_-]{0,10}[A-Z\d])?`;
const NAME_RULE = 'at most 12 capital letters, digits and inner hyphens';
const name = z.string().regex(new RegExp(`^${NAME}$`), `must be a name of ${NAME_RULE}`);
const queue = z
  .string()
  .regex(
    new RegExp(`^${NAME}(?:${QUEUE_SEPARATOR}${NAME}){0,3}$`),
    `must be one to four names with "${QUEUE_SEPARATOR}" between them, each of ${NAME_RULE}`,
  );

const characters = text.regex(/^[^\u0100-\uffff]*$/, 'must have only characters of ISO 8859-1');
const seconds = z
  .string()
  .regex(/^\d{1,6}(?:\.\d{1,3})?$/, 'must be a number of seconds')
  .meta({ type: ['string', 'number'] })
  .transform(Number);
const isLocalTime = (typed: string): boolean => new Date(`${typed}Z`).toJSON()?.slice(0, 19) === typed;

const message = z.strictObject({
  text: listOf(characters)
    .refine((segments) => segments.length > 0, 'must have a segment')
    .describe('The message, or a list of its segments.'),
  from: name.optional().describe('Its source. Without this, the source is not known.'),
  to: queue.optional().describe('Its queue. Without this, it is for an input-output CD.'),
  end: z.enum(['EMI', 'EGI']).optional(),
  after: seconds.optional().describe('The seconds from the start of the run until it is sent.'),
});

/** `fileName` says where a terminal's file may be. */
export function networkSchema(fileName: z.ZodType<string> = phrase): z.ZodType<Network> {
  const terminal = z.strictObject({
    file: fileName.optional().describe('Gets all that the device shows.'),
    forward: queue.optional().describe('The queue that gets what is sent to it.'),
    width: wholeNumber.refine((width) => width > 0, 'must be at least 1').optional(),
    positioning: z.enum(['pages', 'lines', 'none']).optional(),
    overprint: z.enum(['either', 'superimpose', 'replace']).optional(),
    capacity: wholeNumber.optional().describe('How many messages may wait while it is disabled.'),
  });
  return z
    .strictObject({
      queues: listOf(queue).optional().describe('The queues that hold messages, such as ORDERS/EAST.'),
      terminals: z.record(name, terminal).optional().describe('The sources and destinations.'),
      disabled: z
        .strictObject({
          queues: listOf(queue).optional(),
          sources: listOf(name).optional(),
          destinations: listOf(name).optional(),
        })
        .optional()
        .describe('What is disabled when the run starts.'),
      messages: z.array(message).optional().describe('What the terminals send.'),
      scheduled: z
        .enum(['true', 'false'])
        .meta({ type: 'boolean', enum: [true, false] })
        .transform((typed) => typed === 'true')
        .optional()
        .describe('The first message is why the program is run.'),
      password: characters.optional().describe("What 1985's KEY phrase must match."),
      clock: z
        .string()
        .refine(isLocalTime, 'must be a date and time such as 2002-12-01T09:00:00')
        .optional()
        .describe('The start of a simulated clock.'),
    })
    .check((context) => {
      if (context.issues.length > 0) return;
      for (const { path, message } of faultsIn(context.value))
        context.issues.push({ code: 'custom', path: [...path], message, input: context.value });
    });
}

function* faultsIn({ queues = [], terminals = {}, disabled = {}, messages = [], scheduled }: Network): Iterable<Cause> {
  function* listed(path: KeyPath, typed: string | undefined, kind: 'queues' | 'terminals'): Iterable<Cause> {
    if (typed === undefined || (kind === 'queues' ? queues.includes(typed) : Object.hasOwn(terminals, typed))) return;
    yield { path, message: `names ${typed}, which is not listed under "${kind}"` };
  }
  for (const [index, path] of queues.entries()) {
    const other = queues.find((each, at) => at !== index && isWithinQueue(each, path));
    if (other) yield { path: ['queues'], message: `has ${path} beside ${other}: list each lowest level once` };
  }
  const files = Object.values(terminals).map(({ file }) => file);
  for (const [index, [terminal, { file, forward }]] of Object.entries(terminals).entries()) {
    const path = ['terminals', terminal];
    yield* listed([...path, 'forward'], forward, 'queues');
    if (file && forward) yield { path, message: 'cannot have "file" beside "forward"' };
    if (file && files.indexOf(file) < index) yield { path, message: `has the file of another terminal, ${file}` };
  }
  for (const path of disabled.queues ?? []) {
    if (!queues.some((each) => isWithinQueue(each, path))) yield* listed(['disabled', 'queues'], path, 'queues');
  }
  for (const key of ['sources', 'destinations'] as const)
    for (const terminal of disabled[key] ?? []) yield* listed(['disabled', key], terminal, 'terminals');
  for (const [index, { from, to }] of messages.entries()) {
    yield* listed(['messages', index, 'from'], from, 'terminals');
    yield* listed(['messages', index, 'to'], to, 'queues');
    if (!from && !to) yield { path: ['messages', index], message: 'must have "to", "from" or both' };
  }
  if (scheduled && messages.length === 0) yield { path: ['scheduled'], message: 'needs a message' };
}
