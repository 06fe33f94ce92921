// Fails on any cycle of value imports that is not the grammar's own recursion, or that is too large.
import { cruise } from 'dependency-cruiser';

const MOST_MODULES = 25;

/** Where the grammar's recursion closes. Every cycle must pass through one of these. */
const RECURSIONS = [
  // An operand holds expressions and arguments, which hold operands.
  'reference-impl/syntax/operands/operands.ts',
  'reference-impl/semantics/operands/expressions.ts',
  'reference-impl/semantics/functions/function-identifier.ts',
  'reference-impl/semantics/objects/object-operands.ts',
  'reference-impl/runtime/operands/fields.ts',
  'reference-impl/runtime/operands/numbers.ts',
  'reference-impl/runtime/operands/characters.ts',
  'reference-impl/runtime/objects/object-operands.ts',
  // A statement holds statements.
  'reference-impl/semantics/control/statement-lists.ts',
];

/** The sets of modules that all reach each other, if those in `without` are left out. */
function cyclesIn(imports, without = []) {
  const reached = new Map();
  for (const [module, direct] of imports) {
    const found = new Set(direct);
    for (const each of found) if (!without.includes(each)) imports.get(each)?.forEach((next) => found.add(next));
    if (!without.includes(module)) reached.set(module, found);
  }
  const cycleOf = (module) => [...reached.get(module)].filter((other) => reached.get(other)?.has(module)).sort();
  return [...reached.keys()].flatMap((module) => (cycleOf(module)[0] === module ? [cycleOf(module)] : []));
}

const folders = ['reference-impl', 'harness', 'reports', 'scripts'];
const { output } = await cruise(folders, {
  tsPreCompilationDeps: true,
  exclude: 'node_modules|^dist/',
  skipAnalysisNotInRules: true,
});
const isValue = ({ dependencyTypes }) => !dependencyTypes.some((type) => ['type-only', 'type-import'].includes(type));
const imports = new Map(
  output.modules.map(({ source, dependencies }) => [source, dependencies.filter(isValue).map((each) => each.resolved)]),
);

function report(cycle, fault) {
  console.error(`These ${cycle.length} modules import each other's values, ${fault}:\n  ${cycle.join('\n  ')}`);
  process.exitCode = 1;
}

for (const cycle of cyclesIn(imports, RECURSIONS)) report(cycle, 'and not because the grammar is recursive');
for (const cycle of cyclesIn(imports))
  if (cycle.length > MOST_MODULES) report(cycle, `and the limit is ${MOST_MODULES}`);
