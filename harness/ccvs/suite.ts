import { InputError } from '../input/input-error.js';
import { type Member, readMembers } from './members.js';

/** NIST's own program for unpacking the suite. It is not a test. */
const EXECUTIVE = 'EXEC85';

export interface CcvsProgram {
  readonly name: string;
  readonly module: string;
  readonly lines: string[];
  readonly subroutines: readonly Member[];
  readonly cards?: readonly string[];
}

/** Programs that run in order in one folder. Most chains have only one. */
export interface Chain {
  readonly name: string;
  readonly programs: readonly CcvsProgram[];
  readonly library: readonly Member[];
}

export interface Selection {
  readonly modules?: readonly string[];
  /** Each brings the rest of its chain with it. */
  readonly programs?: readonly string[];
}

function chainsOf(members: readonly Member[]): Chain[] {
  const sorted = members.toSorted((first, second) => first.name.localeCompare(second.name, 'en'));
  const having = (role: Member['role'], owner?: string): Member[] =>
    sorted.filter((member) => member.role === role && (owner === undefined || member.owner === owner));
  const programOf = ({ name, lines }: Member): CcvsProgram => ({
    name,
    module: name.slice(0, 2),
    lines,
    subroutines: having('subroutine', name),
    cards: having('cards', name)[0]?.lines,
  });
  const library = having('library');
  return having('program')
    .filter(({ name }) => name !== EXECUTIVE)
    .map((first) => ({
      name: first.name,
      programs: [first, ...having('successor', first.name)].map(programOf),
      library,
    }));
}

/** Reads the suite, and gives the chains that are asked for. Throws an InputError. */
export function loadChains(file: string, selection: Selection = {}): Chain[] {
  const chains = chainsOf(readMembers(file));
  const all = chains.flatMap((chain) => chain.programs);
  const [modules, programs] = [selection.modules, selection.programs].map((names = []) =>
    names.map((name) => name.toUpperCase()),
  );
  const knownModules = [...new Set(all.map(({ module }) => module))];
  const messages = [
    ...modules
      .filter((module) => !knownModules.includes(module))
      .map((module) => `has no module "${module}"; its modules are ${knownModules.join(', ')}`),
    ...programs
      .filter((name) => !all.some((program) => program.name === name))
      .map((name) => `has no main program "${name}"`),
    ...(all.length === 0 ? ['holds no test program'] : []),
  ];
  if (messages.length > 0) throw new InputError(messages.map((message) => ({ file, message })));
  if (modules.length + programs.length === 0) return chains;
  const isChosen = ({ name, module }: CcvsProgram): boolean => modules.includes(module) || programs.includes(name);
  return chains.filter((chain) => chain.programs.some(isChosen));
}

// What the suite's comments tell the person who runs it, for the few programs that differ from the rest.

/** Programs numbered 3nnM and 4nnM are only compiled, to see what is flagged. */
export function isFlagging({ name }: CcvsProgram): boolean {
  return /^..[34]\d\dM$/.test(name);
}

/** The settings of the run-time debug switch with which a program is run. */
export function debugSettings({ name, module }: CcvsProgram): boolean[] {
  if (name === 'DB103M') return [true, false];
  return [module === 'DB' && name !== 'DB102A'];
}

/** The check that fails unless an operator kills the run when it asks for that. */
export function operatorCheck({ name }: CcvsProgram): string | undefined {
  return name === 'OBNC1M' ? 'STOP-GF-9-TEST' : undefined;
}
