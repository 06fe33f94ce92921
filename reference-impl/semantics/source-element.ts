import type { Identification } from '../syntax/identification-division.js';
import type { Accessor } from '../syntax/objects/paragraphs.js';
import type { Token } from '../syntax/token.js';
import { DEFAULT_CONFIGURATION, type Configuration } from './environment/configuration.js';
import type { Area, DataItem } from './data/data-item.js';
import type { Debugging } from './debugging/debugging-sections.js';
import type { Definition } from './objects/definitions.js';
import type { ObjectSpecifier } from './objects/repository.js';
import type { BoundParagraph } from './control/procedure-division.js';
import type { Procedure } from './control/procedure-names.js';
import type { Signature } from './programs/signature.js';
import { Scope } from './names/scope.js';
import type { Declarative } from './statements/use.js';
import type { FileName } from './names/symbols.js';
import type { StatusEntry } from './validation/status.js';

/** A bound source element (10.4): all that the run time needs to know of a program. */
export class SourceElement {
  readonly name: string;
  externalName: string;
  readonly scope: Scope;
  /** The intrinsic functions that need no word FUNCTION (12.2.7), by the form of their specifier. */
  readonly intrinsicNames = new Map<string, 'all' | 'named'>();
  configuration: Configuration = DEFAULT_CONFIGURATION;
  arithmetic: 'native' | 'standard' = 'native';
  kind: Identification['kind'] = 'program';
  /** Present in a class or an interface. */
  definition?: Definition;
  /** Present in a property method. */
  accessor?: Accessor;
  /** The property-specifiers of its REPOSITORY paragraph. A data item may have the same name. */
  readonly properties = new Map<string, ObjectSpecifier>();
  /** Whether a property is a receiving operand in one of its statements. */
  setsProperties = false;
  /** Whether its header's RAISING phrase names a parameter that stands for no class yet. */
  raisesUnknown = false;
  /** Whether it comes from the external repository, and so has no statements. */
  stored = false;
  /** The exception-names in the RAISING phrase of the procedure division header. */
  readonly raisedExceptions: string[] = [];
  common = false;
  initial = false;
  recursive = false;
  prototype = false;
  /** Absent if the procedure division header has a fault. */
  signature?: Signature;
  /** The programs for which its own REPOSITORY paragraph has a specifier. */
  readonly specifiedPrograms: SourceElement[] = [];
  readonly areas: Area[] = [];
  readonly files: FileName[] = [];
  /** The items of its own CURSOR and CRT STATUS clauses. */
  cursor?: DataItem;
  crtStatus?: DataItem;
  /** Its entries with VALIDATE-STATUS, in order, and the operands of its VALIDATE statements. */
  readonly statusEntries: StatusEntry[] = [];
  readonly validated: DataItem[] = [];
  /** Whether its data and its header have been bound, so that a missing signature means a fault. */
  described = false;
  /** What its VARYING clauses define. */
  readonly counterNames: Token[] = [];
  readonly paragraphs: BoundParagraph[] = [];
  /** For each statement, the paragraph that holds it. */
  readonly paragraphOfVerb = new Map<Token, Procedure | undefined>();
  readonly declaratives: Declarative[] = [];
  /** Present if it has debugging sections, and they are compiled. */
  debugging?: Debugging;
  readonly contained: SourceElement[] = [];
  /** In an outermost program: the programs that it contains, directly or not, by name. */
  readonly programsWithin = new Map<string, SourceElement[]>();

  constructor(
    readonly place: Token,
    readonly container?: SourceElement,
  ) {
    this.name = this.externalName = place.text;
    this.scope = new Scope(container?.scope);
  }

  /**
   * options/inherited-by-contained, configuration-section/scope: takes over what the container's options and
   * configuration say, once they are bound.
   */
  inherit(): void {
    if (!this.container) return;
    for (const [name, form] of this.container.intrinsicNames) this.intrinsicNames.set(name, form);
    this.configuration = this.container.configuration;
    this.arithmetic = this.container.arithmetic;
  }

  /** Itself and the source elements that contain it, from the inside out. */
  lineage(): SourceElement[] {
    return [this, ...(this.container?.lineage() ?? [])];
  }

  get outermost(): SourceElement {
    return this.container?.outermost ?? this;
  }

  /** The source elements that it contains, directly or not, in source order. */
  descendants(): SourceElement[] {
    return this.contained.flatMap((inner) => [inner, ...inner.descendants()]);
  }
}
