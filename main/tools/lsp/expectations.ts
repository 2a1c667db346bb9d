/** The keywords and names that the grammar allows after some tokens. */
import { CodeCompletionCore } from 'antlr4-c3';
import { CommonToken, ParserRuleContext, Token } from 'antlr4ng';
import { EslParser, PieceContext } from '../../language/generated/EslParser';
import { ParseFailure, StrictParser } from '../../language/parse/parser';
import { KEYWORDS, literalOf } from '../../language/parse/vocabulary';

/** The rules that say what a name is for. A name that the grammar asks for outside them is `bare`. */
const ROLES = new Map([
  [EslParser.RULE_reference, 'value'],
  [EslParser.RULE_objectName, 'object'],
  [EslParser.RULE_messageName, 'message'],
  [EslParser.RULE_fontName, 'font'],
] as const);

const MOST_TOKENS = 500;

export type Role = 'value' | 'object' | 'message' | 'font' | 'bare';

export interface Expectations {
  readonly keywords: readonly string[];
  readonly roles: readonly Role[];
}

/** The rules that repeat in lists, where only the last item bears on what may follow. */
const LISTED = new Set<number>([
  EslParser.RULE_definition,
  EslParser.RULE_response,
  EslParser.RULE_handler,
  EslParser.RULE_statement,
  EslParser.RULE_objectClause,
  EslParser.RULE_controlClause,
  EslParser.RULE_tableClause,
  EslParser.RULE_columnClause,
  EslParser.RULE_tagClause,
  EslParser.RULE_menuEntry,
  EslParser.RULE_drawing,
]);

const parserFor = (tokens: readonly Token[]): StrictParser =>
  new StrictParser([...tokens, CommonToken.fromType(Token.EOF)]);

function treeOf(tokens: readonly Token[]): ParserRuleContext | undefined {
  try {
    return parserFor(tokens).program();
  } catch (thrown) {
    if (!(thrown instanceof ParseFailure) || thrown.token.type !== Token.EOF) return undefined;
    let root = thrown.context;
    while (root.parent) root = root.parent;
    return root;
  }
}

/** The completion engine tries every reading, which would take twice as long for each ambiguous statement. */
function withoutFinishedParts(tokens: readonly Token[]): Token[] | undefined {
  const tree = treeOf(tokens);
  const kept: (Token | undefined)[] = [...tokens];
  const prune = ({ children }: ParserRuleContext): void => {
    const parts = children.filter((child) => child instanceof ParserRuleContext);
    parts.forEach((part, index) => {
      // The last part may be the start of something else, which the parser has misread.
      const later = parts[index + 2];
      if (LISTED.has(part.ruleIndex) && later && LISTED.has(later.ruleIndex))
        kept.fill(undefined, part.start!.tokenIndex, parts[index + 1]!.start!.tokenIndex);
      else prune(part);
    });
  };
  if (tree) prune(tree);
  return tree && kept.filter((token) => token !== undefined);
}

/** The tokens start a definition, or with `isLoose` any piece of one. Gives nothing if they cannot be right. */
export function expectedAfter(written: readonly Token[], isLoose: boolean): Expectations | undefined {
  const tokens = isLoose ? written : withoutFinishedParts(written);
  if (!tokens || tokens.length > MOST_TOKENS) return undefined;
  const core = new CodeCompletionCore(parserFor(tokens));
  core.preferredRules = new Set(ROLES.keys());
  const found = core.collectCandidates(tokens.length, isLoose ? new PieceContext(null, -1) : undefined);
  if (found.tokens.size + found.rules.size === 0) return undefined;
  const last = tokens.at(-1);
  // After a whole name its rule could go on, but only with a sign or `in`.
  const isAfterName = last?.type === EslParser.NAME || last?.text === ']';
  const roles = [...ROLES].flatMap(([rule, role]): Role[] => {
    const start = found.rules.get(rule)?.startTokenIndex;
    return start === tokens.length || (start !== undefined && !isAfterName) ? [role] : [];
  });
  return {
    keywords: [...found.tokens.keys()].flatMap((type) => literalOf(type) ?? []).filter((word) => KEYWORDS.has(word)),
    roles: found.tokens.has(EslParser.NAME) ? [...roles, 'bare'] : roles,
  };
}
