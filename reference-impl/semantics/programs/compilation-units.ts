import type { Diagnostics } from '../../diagnostics.js';
import type { SourceElement } from '../source-element.js';
import { findSignatureDifference } from './prototypes.js';
import type { Repository } from './repository.js';

/** The compilation units (10.1) of the groups that are compiled together. */
export class CompilationUnits {
  constructor(
    private readonly groups: readonly (readonly SourceElement[])[],
    private readonly stored: readonly SourceElement[],
  ) {}

  /**
   * repository/program-details, repository/function-details. The other groups count as part of the external repository.
   */
  repositoryOf(element: SourceElement): Repository {
    return (kind, externalName) => {
      const [outermost] = element.lineage().slice(-1);
      // An expansion stands where its parameterized definition does.
      const isOutermost = ({ place }: SourceElement): boolean => place === outermost.place;
      const own = this.groups.find((group) => group.some(isOutermost)) ?? [];
      const others = this.groups.filter((group) => group !== own).flat();
      return [
        ...own.slice(0, own.findIndex(isOutermost) + 1).filter(({ prototype }) => !prototype),
        ...own.filter(({ prototype }) => prototype),
        ...others.filter(({ prototype }) => !prototype),
        ...others,
        ...this.stored,
      ].find((unit) => unit.kind === kind && unit.externalName === externalName);
    };
  }

  /** The first program comes first. */
  definitions(): SourceElement[] {
    const all = this.groups.flat().filter(({ prototype }) => !prototype);
    const main = all.find(({ kind }) => kind === 'program');
    return main ? [main, ...all.filter((unit) => unit !== main)] : all;
  }

  // external-repository/flag-differences
  flagDifferences(diagnostics: Diagnostics): void {
    for (const unit of this.groups.flat()) {
      const known = this.stored.find(({ externalName }) => externalName === unit.externalName);
      const difference = known && (known.kind === unit.kind ? findSignatureDifference(known, unit) : 'its kind');
      if (!difference) continue;
      diagnostics.warning(
        unit.place,
        'external-repository/flag-differences',
        `${unit.externalName} differs from the external repository in ${difference}`,
      );
    }
  }

  /** The rules between units, once their signatures are known. */
  check(diagnostics: Diagnostics): void {
    for (const group of this.groups) checkPrototypes(group, diagnostics);
    for (const group of this.groups) checkDefinitionNames(group, diagnostics);
    const named = new Map<string, SourceElement>();
    for (const unit of this.groups.flat().filter(({ prototype }) => !prototype)) {
      const { externalName, place } = unit;
      const other = named.get(externalName)?.place;
      if (!other) named.set(externalName, unit);
      else {
        const message = `${externalName} is defined already, at ${other.file.path}:${other.line}`;
        diagnostics.violation(place, 'externalized-name/one-meaning', message);
      }
    }
  }
}

/** 8.4.5.3: two that differ in their externalized names still cannot share a name. */
function checkDefinitionNames(group: readonly SourceElement[], diagnostics: Diagnostics): void {
  for (const unit of group) {
    const { kind, name, place, definition } = unit;
    if (!definition || group.find((other) => other.kind === kind && other.name === name) === unit) continue;
    const rule = kind === 'class' ? 'scope-of-names/classes-unique' : 'scope-of-names/interfaces-unique';
    diagnostics.violation(place, rule, `this compilation group has defined the ${kind} ${name} already`);
  }
}

function checkPrototypes(group: readonly SourceElement[], diagnostics: Diagnostics): void {
  const definitions = group.filter(({ prototype }) => !prototype);
  for (const prototype of group.filter((unit) => unit.prototype)) {
    const { kind, externalName, place } = prototype;
    if (definitions.length > 0 && group.indexOf(definitions[0]) < group.indexOf(prototype)) {
      diagnostics.violation(
        place,
        'compilation-group/prototypes-first',
        'a prototype must come before every definition',
      );
    }
    const definition = definitions.find((unit) => unit.kind === kind && unit.externalName === externalName);
    const difference = definition && findSignatureDifference(prototype, definition);
    if (!difference) continue;
    const message = `the definition and the prototype of ${externalName} differ in ${difference}`;
    diagnostics.violation(
      definition.place,
      kind === 'program'
        ? 'compilation-group/program-matches-prototype'
        : 'compilation-group/function-matches-prototype',
      message,
    );
  }
}
