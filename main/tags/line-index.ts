/** Finds the tags that a line feeds, without trying each of them. */
import { addUnder } from '../common/lists';
import { escapeControls } from '../language/escapes';
import { trim } from '../language/numbers';
import type { Tag } from './tag';
import { Template } from './template';

/** What a line holds for one tag: the text of a value, or the device's own word of an error. */
export type Feed = { readonly tag: Tag } & ({ readonly text: string } | { readonly error: string });

const ERROR_LINE = /^error[ \t]+/;
const LONGEST_CAUSE = 200;

/** Items by a text with which a line starts. A look-up costs one probe for each length of key. */
class ByPrefix<Item> {
  readonly items = new Map<string, Item[]>();
  private readonly lengths = new Set<number>();

  add(prefix: string, item: Item): void {
    addUnder(this.items, prefix, item);
    this.lengths.add(prefix.length);
  }

  visit(line: string, visitor: (item: Item, length: number) => void): void {
    for (const length of this.lengths) {
      const items = length <= line.length && this.items.get(line.slice(0, length));
      if (items) for (const item of items) visitor(item, length);
    }
  }
}

/** The tags of one application that have no query. */
export class LineIndex {
  private readonly named = new ByPrefix<Tag>();
  private readonly templated = new ByPrefix<{ readonly tag: Tag; readonly template: Template }>();

  constructor(tags: readonly Tag[]) {
    for (const tag of tags) {
      const { point, template: text } = tag.definition.source!;
      const template = text === undefined ? undefined : new Template(text);
      if (template) this.templated.add(template.prefix, { tag, template });
      else this.named.add(point, tag);
    }
  }

  tagsOfPoint(point: string): readonly Tag[] {
    return this.named.items.get(point) ?? [];
  }

  /** `line` has no outer blanks. */
  feedsIn(line: string): Feed[] {
    const feeds: Feed[] = [];
    this.visitNamed(line, (tag, text) => feeds.push({ tag, text }));
    if (ERROR_LINE.test(line)) {
      this.visitNamed(line.replace(ERROR_LINE, ''), (tag, cause) => {
        const error = escapeControls(trim(cause).slice(0, LONGEST_CAUSE));
        feeds.push({ tag, error: error || 'the device reports an error' });
      });
    }
    this.templated.visit(line, ({ tag, template }) => {
      const text = template.valueIn(line);
      if (text !== undefined) feeds.push({ tag, text });
    });
    return feeds;
  }

  private visitNamed(line: string, visitor: (tag: Tag, rest: string) => void): void {
    this.named.visit(line, (tag, length) => {
      if (' \t'.includes(line.charAt(length))) visitor(tag, line.slice(length));
    });
  }
}
