import type { Bindings } from '../bindings';
import type { Diagnostics } from '../diagnostics';
import { DEFAULT_FONT } from '../fonts';
import type * as checked from '../program';
import type { SourceFile, Span } from '../source';
import type * as syntax from '../syntax';
import type { ScalarType } from '../values';
import { Declarations } from './declarations';
import { Names, type Subroutine } from './names';
import { Scripts } from './scripts';

/** A construct that the statement being checked stands in. */
export type Enclosure =
  | { readonly kind: 'loop' | 'block'; readonly name?: string; readonly nameAt?: Span }
  | { readonly kind: 'response'; readonly trigger: syntax.Trigger['kind']; readonly event?: string; passes?: boolean }
  /** A function is a subroutine with a variable for its result. */
  | { readonly kind: 'subroutine' | 'action'; readonly name: string; readonly result?: checked.Variable }
  | {
      readonly kind: 'handler';
      readonly name: string;
      readonly handles: syntax.HandlerKind;
      readonly returns?: ScalarType;
    }
  | { readonly kind: 'drawing' };

export type Singleton = 'screen size' | 'precision' | 'default font' | 'primary region';

export type StatementChecks = {
  [Kind in syntax.Statement['kind']]: (
    statement: syntax.Of<syntax.Statement, Kind>,
    checker: Checker,
  ) => checked.Statement | undefined;
};

export type DefinitionChecks = {
  [Kind in syntax.Definition['kind']]: (definition: syntax.Of<syntax.Definition, Kind>, checker: Checker) => void;
};

/** The state of one check, shared by the checks of every topic. */
export class Checker {
  readonly names: Names;
  readonly scripts: Scripts;
  readonly program: checked.Program;
  readonly primaryName: string;
  /** Innermost first. */
  readonly enclosures: Enclosure[] = [];
  readonly subroutines: Subroutine[] = [];
  /** The top-level objects so far, by their own names. A path runs from the outermost parent to the object. */
  readonly objects = new Map<
    string,
    { readonly path: string; readonly kind: syntax.ObjectKind; readonly at: Span }[]
  >();
  /** Where each thing that a program may have only once was declared. */
  readonly singletons = new Map<Singleton, Span>();
  /** The first top-level response to each kind of trigger. */
  readonly topLevelResponses = new Map<string, syntax.Response>();
  readonly menus = {
    /** The keys of the bars and items so far: `Bar/`, `Bar/Name`, or a global item's name. */
    keys: new Set<string>(),
    definitions: [] as checked.Statement[],
    enrolments: [] as checked.Statement[],
  };
  readonly charTriggers: { readonly application: string; readonly at: Span }[] = [];
  storedValues = 0;
  /** Whether the statement being checked has an expression that may pause. */
  pauses = false;
  /** Whether the grid is the display's pixels, and so may grow to hold the primary region. */
  usesDeviceUnits = true;

  constructor(
    file: SourceFile,
    definitions: readonly syntax.Definition[],
    readonly diagnostics: Diagnostics,
    private readonly statementChecks: StatementChecks,
    /** In seconds. */
    readonly longestWait: number,
    readonly bindings?: Bindings,
  ) {
    this.names = new Names(new Declarations(definitions, bindings), diagnostics, bindings);
    this.scripts = new Scripts(definitions, diagnostics, bindings);
    const primary = definitions
      .filter((definition) => definition.kind === 'addObject')
      .find((object) => object.primary);
    this.primaryName = primary?.name.kind === 'reference' ? primary.name.name.text : '';
    this.program = {
      file,
      screen: { width: 640, height: 480, pixelsPerUnit: 1, fullscreen: !primary },
      precision: 2,
      defaultFont: DEFAULT_FONT,
      fonts: new Map(),
      patterns: new Map(),
      imageMaps: new Map(),
      applications: [],
      startable: new Set(),
      changesProgram: false,
      events: new Set(),
      stimuli: [],
      variables: [],
      tags: [],
      watchedTags: new Set(),
      trendedTags: new Set(),
      journals: new Map(),
      judgedSlots: new Set(),
      alarms: [],
      roles: [],
      pages: [],
      widgets: [],
      classes: [],
      objects: [],
      actions: new Map(),
      scripts: new Map(),
      responses: [],
    };
  }

  /** Checks each statement by itself, so that one error does not hide the next. */
  body(statements: readonly syntax.Statement[]): checked.Statement[] {
    return statements.flatMap((statement) => {
      const check = this.statementChecks[statement.kind] as (
        ...operands: [syntax.Statement, Checker]
      ) => checked.Statement | undefined;
      return this.diagnostics.attempt(() => this.statement(() => check(statement, this))) ?? [];
    });
  }

  /** Checks one statement, and notes in it whether it may pause. */
  statement<Checked extends checked.Statement | undefined>(check: () => Checked): Checked {
    const outer = this.pauses;
    this.pauses = false;
    try {
      const statement = check();
      return statement && (this.pauses as boolean) ? { ...statement, pauses: true } : statement;
    } finally {
      this.pauses = outer;
    }
  }

  /** For what would make a function wait. */
  refuseInFunction(what: string, at: Span): void {
    if (this.result) this.diagnostics.error(at, `a function cannot ${what}; make this a subroutine`);
  }

  /** The variable for the result of the function that is being checked. */
  get result(): checked.Variable | undefined {
    const outermost = this.enclosures.at(-1);
    return outermost?.kind === 'subroutine' ? outermost.result : undefined;
  }

  within<Result>(enclosure: Enclosure, work: () => Result): Result {
    this.enclosures.unshift(enclosure);
    try {
      return work();
    } finally {
      this.enclosures.shift();
    }
  }

  isWithin(kind: Enclosure['kind']): boolean {
    return this.enclosures.some((enclosure) => enclosure.kind === kind);
  }
}
