import type { TextEntry } from './response-table';

/** What a text must start with to fit the response, if its clauses say. */
function prefixOf({ response: { trigger } }: TextEntry): string {
  for (const clause of 'matches' in trigger ? trigger.matches : [])
    if (clause.kind === 'text' && clause.first === 1 && clause.last === undefined) return clause.text;
  return '';
}

class Branch {
  readonly next = new Map<number, Branch>();
  /** The responses whose prefix ends here. */
  readonly own: TextEntry[] = [];
  private fitting?: readonly TextEntry[];

  constructor(private readonly parent?: Branch) {}

  /** Those whose prefix ends here or earlier, in the order written. */
  get entries(): readonly TextEntry[] {
    if (this.fitting) return this.fitting;
    const all = [...this.own];
    for (let above = this.parent; above; above = above.parent) for (const entry of above.own) all.push(entry);
    return (this.fitting = all.sort((a, b) => a.index - b.index));
  }
}

/** One block's responses to one source, in a tree of their prefixes, which rules most of them out. */
export class TextIndex {
  readonly hasLineResponse: boolean;
  private readonly root = new Branch();
  private readonly charEntries: readonly TextEntry[];

  constructor(entries: readonly TextEntry[]) {
    this.charEntries = entries.filter(({ isLine }) => !isLine);
    this.hasLineResponse = this.charEntries.length < entries.length;
    for (const entry of entries) {
      const prefix = prefixOf(entry);
      let branch = this.root;
      for (let at = 0; at < prefix.length; at++) {
        const code = prefix.charCodeAt(at);
        branch = branch.next.get(code) ?? branch.next.set(code, new Branch(branch)).get(code)!;
      }
      branch.own.push(entry);
    }
  }

  /** The responses that may fit the text, in the order written. */
  candidates(text: string, isComplete: boolean): readonly TextEntry[] {
    let branch = this.root;
    for (let at = 0; at < text.length; at++) {
      const next = branch.next.get(text.charCodeAt(at));
      if (!next) return branch.entries;
      branch = next;
    }
    // More text may yet complete a longer prefix.
    return isComplete ? branch.entries : this.charEntries;
  }
}
