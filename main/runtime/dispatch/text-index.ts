import type { TextEntry } from './response-table';

/** The character that a text must start with to fit the response, if its clauses say. */
function initialOf({ response: { trigger } }: TextEntry): number | undefined {
  for (const clause of 'matches' in trigger ? trigger.matches : []) {
    if (clause.kind === 'text' && clause.first === 1 && clause.last === undefined && clause.text !== '')
      return clause.text.charCodeAt(0);
  }
  return undefined;
}

/** One block's responses to one source, by the first character of the text, which rules most of them out. */
export class TextIndex {
  readonly hasLineResponse: boolean;
  private readonly byInitial = new Map<number, TextEntry[]>();
  private readonly forAnyInitial: TextEntry[] = [];

  constructor(entries: readonly TextEntry[]) {
    this.hasLineResponse = entries.some(({ isLine }) => isLine);
    for (const entry of entries) {
      const initial = initialOf(entry);
      if (initial === undefined) for (const list of [this.forAnyInitial, ...this.byInitial.values()]) list.push(entry);
      else if (this.byInitial.has(initial)) this.byInitial.get(initial)!.push(entry);
      else this.byInitial.set(initial, [...this.forAnyInitial, entry]);
    }
  }

  /** The responses that may fit the text, in the order written. */
  candidates(text: string): readonly TextEntry[] {
    return this.byInitial.get(text.charCodeAt(0)) ?? this.forAnyInitial;
  }
}
