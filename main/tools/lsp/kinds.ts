/** The icons that editors show for each kind of name. */
import { CompletionItemKind, SymbolKind } from 'vscode-languageserver';
import type { EntityKind } from '../../language/bindings';

const ICONS: Partial<Record<EntityKind, keyof typeof SymbolKind & keyof typeof CompletionItemKind>> = {
  variable: 'Variable',
  'local variable': 'Variable',
  parameter: 'Variable',
  'structure type': 'Struct',
  record: 'Struct',
  field: 'Field',
  tag: 'Property',
  alarm: 'Event',
  application: 'Interface',
  'action routine': 'Function',
  subroutine: 'Function',
  'library routine': 'Function',
  class: 'Enum',
  object: 'Class',
  'action bar': 'Enum',
  item: 'EnumMember',
  column: 'Field',
  script: 'Module',
  message: 'Method',
};

export const symbolKind = (kind: EntityKind): SymbolKind => SymbolKind[ICONS[kind] ?? 'Constant'];

export const completionKind = (kind: EntityKind): CompletionItemKind => CompletionItemKind[ICONS[kind] ?? 'Constant'];
