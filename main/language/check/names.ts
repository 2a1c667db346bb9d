/** The symbol table, and the errors for names that are missing from it. */
import { withArticle } from '../../common/text';
import type { Bindings } from '../bindings';
import { type Diagnostics, CompileError } from '../diagnostics';
import { capitalisedKeywordMessage, KEYWORDS } from '../parse/vocabulary';
import type { ExternalRoutine, RecordLayout, Routine, Variable } from '../program';
import type { Shape, StructureShape } from '../shapes';
import { locationFrom, type Span } from '../source';
import { didYouMean } from '../suggest';
import type { Name, Of } from '../syntax';
import type { ScalarType } from '../values';
import type { Declarations, NameKind } from './declarations';

export interface Subroutine {
  readonly kind: 'subroutine';
  readonly routine: Routine;
  readonly parameters: readonly Shape[];
  /** Present for a function. */
  readonly returns?: ScalarType;
  /** A subroutine that was declared ahead of its body keeps the classic rule, and takes only variables. */
  readonly isDeclaredAhead: boolean;
  isDefined: boolean;
  firstCall?: Span;
}

export type Meaning =
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'structure type'; readonly shape: StructureShape }
  | { readonly kind: 'record'; readonly layout: RecordLayout }
  | { readonly kind: 'library routine'; readonly routine: ExternalRoutine }
  | { readonly kind: 'journal' }
  | { readonly kind: 'alarm' }
  | { readonly kind: 'role' }
  | Subroutine
  | {
      readonly kind:
        'application' | 'stimulus' | 'action routine' | 'class' | 'font' | 'pattern' | 'image map' | 'block';
    };

export class Names {
  private readonly defined = new Map<string, { readonly meaning: Meaning; readonly at: Span }>();
  private readonly byLowerCase = new Map<string, Set<string>>();
  /** The parameters and locals of the subroutine being checked. */
  readonly locals = new Map<string, Variable>();

  constructor(
    readonly declarations: Declarations,
    private readonly diagnostics: Diagnostics,
    private readonly bindings?: Bindings,
  ) {
    for (const text of [...declarations.names.keys(), ...declarations.objects.keys()]) {
      const key = text.toLowerCase();
      this.byLowerCase.set(key, (this.byLowerCase.get(key) ?? new Set<string>()).add(text));
    }
  }

  define(name: Name, meaning: Meaning): void {
    this.bindings?.declare('global', name, { kind: meaning.kind, summary: `${meaning.kind} ${name.text}` });
    const earlier = this.defined.get(name.text);
    if (earlier) throw this.clash(name, earlier.meaning.kind, earlier.at);
    this.defined.set(name.text, { meaning, at: name.at });
  }

  /** Defines a name that even an object may not share. */
  defineUnique(name: Name, meaning: Meaning): void {
    const object = this.declarations.objects.get(name.text);
    if (object) throw this.clash(name, 'object', object);
    this.define(name, meaning);
  }

  clash(name: Name, kind: string, other: Span): CompileError {
    return new CompileError(
      name.at,
      `"${name.text}" is also the name of the ${kind} on ${locationFrom(name.at, other)}`,
    );
  }

  /** The meaning, so far, of exactly this spelling. */
  meaningOf(text: string): Meaning | undefined {
    const variable = this.locals.get(text);
    return variable ? { kind: 'variable', variable } : this.defined.get(text)?.meaning;
  }

  kindOf(text: string): NameKind | undefined {
    return this.meaningOf(text)?.kind ?? this.declarations.names.get(text)?.kind;
  }

  isObject(text: string): boolean {
    return this.declarations.objects.has(text);
  }

  /** A use of a name, spelled as it is defined. Every use passes here, and so is recorded. */
  respell(written: Name): Name {
    const name = this.definedSpelling(written);
    const local = this.locals.get(name.text);
    if (local) this.bindings?.useOf(local.at, name.at);
    else this.bindings?.use(this.kindOf(name.text) ? 'global' : 'objects', name);
    return name;
  }

  /** A name that is defined nowhere may stand for the only one that differs from it in letter case. */
  private definedSpelling(name: Name): Name {
    if (this.kindOf(name.text) || this.isObject(name.text)) return name;
    const known = [...this.locals.keys(), ...(this.byLowerCase.get(name.text.toLowerCase()) ?? [])];
    return { text: this.diagnostics.respell(name, known), at: name.at };
  }

  /** The meaning of a name that must already be defined as one of `kinds`. */
  require<Kind extends NameKind>(written: Name, ...kinds: [Kind, ...Kind[]]): Of<Meaning, Kind> {
    const name = this.respell(written);
    const meaning = this.meaningOf(name.text);
    if (meaning && (kinds as NameKind[]).includes(meaning.kind)) return meaning as Of<Meaning, Kind>;
    throw this.refuse(name, kinds[0]);
  }

  /** The spelling of a name that may be defined before or after its use. */
  anywhere(written: Name, kind: NameKind): string {
    const name = this.respell(written);
    if (this.kindOf(name.text) === kind) return name.text;
    throw this.refuse(name, kind);
  }

  /** Says why a name cannot be used as a `wanted`. */
  refuse({ text, at }: Name, wanted: NameKind): CompileError {
    const later = this.meaningOf(text) ? undefined : this.declarations.names.get(text);
    if (later?.kind === wanted) {
      return new CompileError(
        at,
        `"${text}" is used before its definition on ${locationFrom(at, later.at)}; define it first`,
      );
    }
    const actual = this.kindOf(text) ?? (this.isObject(text) ? 'object' : undefined);
    if (actual)
      return new CompileError(at, `"${text}" is ${withArticle(actual)}, but ${withArticle(wanted)} is needed here`);
    // Looking for a likely name is slow, and further errors are not shown.
    if (this.diagnostics.isFull) return new CompileError(at, `"${text}" is not defined`);
    const hint = didYouMean(text, this.namesOf(wanted)) || (wanted === 'variable' ? this.suggestObject(text) : '');
    if (!hint && KEYWORDS.has(text.toLowerCase())) {
      return new CompileError(at, `"${text}" is not defined. ${capitalisedKeywordMessage(text)}`);
    }
    return new CompileError(at, `the ${wanted === 'variable' ? 'name' : wanted} "${text}" is not defined${hint}`);
  }

  suggestObject(text: string): string {
    return didYouMean(text, [...this.declarations.objects.keys(), ...this.namesOf('class')]);
  }

  namesOf(kind: NameKind): string[] {
    const topLevel = [...this.declarations.names].filter(([, entry]) => entry.kind === kind).map(([text]) => text);
    return kind === 'variable' ? [...this.locals.keys(), ...topLevel] : topLevel;
  }
}
