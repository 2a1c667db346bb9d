/** Finds what a program uses that classic ESL lacks. */
import { ParserRuleContext, type ParseTree, TerminalNode, Token } from 'antlr4ng';
import { keyword, phrase } from './build/nodes';
import { inReadingOrder } from './compile';
import { type Diagnostic, Diagnostics } from './diagnostics';
import * as tree from './generated/EslParser';
import { builtInInclude, libraryKey } from './libraries';
import { literalExtensions } from './literal-extensions';
import { StrictParser } from './parse/parser';
import { spanOf } from './parse/spans';
import { tokenise } from './parse/tokens';
import type { IncludeReader, SourceFile, Span } from './source';

const OWN_LIBRARY = 'panel';

/** The grammar rules that classic ESL lacks. Each use is reported. */
const CONSTRUCTS = [
  tree.RepeatContext,
  tree.SkipRepeatContext,
  tree.ScriptContext,
  tree.HandlerContext,
  tree.MessageStatementContext,
  tree.MessageValueContext,
  tree.LinkTriggerContext,
  tree.ThicknessContext,
  tree.JournalDefinitionContext,
  tree.LogStatementContext,
  tree.PageDefinitionContext,
  tree.PlacedWidgetContext,
  tree.PageStatementContext,
  tree.PageValueContext,
  tree.TimeUnitContext,
  tree.TagDefinitionContext,
  tree.TagStatementContext,
  tree.ChangeTriggerContext,
  tree.QualityBuiltinContext,
  tree.AlarmDefinitionContext,
  tree.AlarmTriggerContext,
  tree.AlarmValueContext,
  tree.AcknowledgeStatementContext,
  tree.RoleDefinitionContext,
  tree.NeedsClauseContext,
  tree.UserValueContext,
  tree.SetLanguageContext,
];

/** Words that extend a classic construct, with what to call them there. */
const WORDS: ReadonlyMap<string, readonly [within: abstract new (...operands: never[]) => unknown, called: string]> =
  new Map([
    ['retained', [tree.VariablesContext, '"retained"']],
    ['good', [tree.OperandContext, '"is good"']],
    ['connected', [tree.OperandContext, '"is connected"']],
    ['up', [tree.EventContext, '"on button1 up"']],
    ['radius', [tree.BoxFigureContext, 'a box with "radius"']],
    ['me', [tree.ObjectNameContext, '"me"']],
    ['target', [tree.ObjectNameContext, '"target"']],
    ['property', [tree.CopyContext, '"property"']],
  ] as const);

export function* nodesOf(node: ParseTree): Generator<ParseTree> {
  yield node;
  if (node instanceof ParserRuleContext) for (const child of node.children) yield* nodesOf(child);
}

export function* definitionsIn(tokens: Token[]): Generator<ParseTree> {
  const parser = new StrictParser(tokens);
  while (parser.tokenStream.LA(1) !== Token.EOF) {
    parser.moveTo(parser.tokenStream.index);
    yield parser.definition();
  }
}

/** A construct's name in a message: all its words if it has nothing else, otherwise the first. */
function nameOf(construct: ParserRuleContext): string {
  const isWordsOnly = construct.children.every((child) => child instanceof TerminalNode);
  return isWordsOnly && !(construct instanceof tree.ScriptContext) ? phrase(construct) : keyword(construct);
}

/** Whether an `exit` names the routine or handler that it stands in, rather than giving a status. */
function endsRoutine(exit: tree.ExitContext): boolean {
  for (let around = exit.parent; around; around = around.parent) {
    if (!(around instanceof tree.HandlerContext || around instanceof tree.DeclarationContext)) continue;
    return exit.term()?.getText().toLowerCase() === around.getChild(1)!.getText().toLowerCase();
  }
  return false;
}

function extensionIn(node: ParseTree): [first: Token, called: string] | undefined {
  if (node instanceof TerminalNode) {
    const [within, called] = WORDS.get(node.getText()) ?? [];
    return within && node.parent instanceof within ? [node.symbol, called!] : undefined;
  }
  if (!(node instanceof ParserRuleContext)) return undefined;
  const first = node.start!;
  if (CONSTRUCTS.some((construct) => node instanceof construct)) return [first, `"${nameOf(node)}"`];
  if (node instanceof tree.ColourCellsContext) return [first, "a colour for a table's row or cell"];
  if (node instanceof tree.FunctionDefinitionContext) return [first, "a function of the program's own"];
  if (node instanceof tree.ExitContext && endsRoutine(node)) return [first, `"exit ${node.term()!.getText()}"`];
  if (node instanceof tree.LibraryContext && libraryKey(node._name!.text!.slice(1, -1)) === OWN_LIBRARY)
    return [first, `the library "${OWN_LIBRARY}"`];
  return undefined;
}

/** Whether the tokens are a name with nothing after it but subscripts and fields. */
function isVariable([first, ...rest]: readonly Token[], constants: ReadonlySet<string>): boolean {
  if (first!.type !== tree.EslParser.NAME || constants.has(first!.text!)) return false;
  let depth = 0;
  return rest.every(({ text, type }) => {
    if (text === '[' || text === ']') depth += text === '[' ? 1 : -1;
    return depth > 0 || text === ']' || text === '.' || type === tree.EslParser.NAME;
  });
}

/** One error for each use, in the order of each file's lines. The program must already compile. */
export function findExtensions(file: SourceFile, readInclude: IncludeReader): Diagnostic[] {
  const found: Diagnostic[] = [];
  const ownInclude = builtInInclude(`${OWN_LIBRARY}.inc`)!;
  const isOwn = ({ text }: SourceFile): boolean => text === ownInclude.text;
  const report = (at: Span, called: string): void => {
    if (!isOwn(at.file)) found.push({ severity: 'error', at, message: `${called} is not part of classic ESL` });
  };
  const tokens = tokenise(file, readInclude, new Diagnostics(), (included, at) => {
    if (isOwn(included)) report(at, `"${ownInclude.name}"`);
  })!;
  const functions = tokens.filter(({ type }) => type === tree.EslParser.FUNCTION_NAME);
  const ownFunctions = new Set(functions.filter((token) => isOwn(spanOf(token).file)).map(({ text }) => text));
  const constants = new Set<string>();
  for (const definition of definitionsIn(tokens)) {
    for (const node of nodesOf(definition)) {
      if (node instanceof tree.VariablesContext && node._role?.text === 'constant')
        for (const item of node.item()) constants.add(item.start!.text!);
      for (const { start, stop } of node instanceof tree.CallContext ? node.expression() : [])
        if (!isVariable(tokens.slice(tokens.indexOf(start!), tokens.indexOf(stop!) + 1), constants))
          report(spanOf(start!), 'an argument that is no variable');
      const [first, called] = extensionIn(node) ?? [];
      if (first) report(spanOf(first), called!);
      if (node instanceof tree.CallTermContext && ownFunctions.has(node.start!.text))
        report(spanOf(node.start!), `${node.start!.text!}, from ${ownInclude.name},`);
    }
  }
  for (const [token, called] of literalExtensions(tokens)) report(spanOf(token), called);
  return inReadingOrder(found);
}
