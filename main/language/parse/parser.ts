/** The generated parser, set up to stop at the first error. */
import {
  BailErrorStrategy,
  CommonTokenStream,
  InputMismatchException,
  ListTokenSource,
  NoViableAltException,
  type Parser,
  type ParserRuleContext,
  PredictionMode,
  type RecognitionException,
  type Token,
} from 'antlr4ng';
import { CompileError } from '../diagnostics';
import { EslParser } from '../generated/EslParser';
import { grouped, LIMITS } from '../limits';
import { Prediction } from './prediction';
import { spanOf } from './spans';

export class ParseFailure extends Error {
  constructor(
    readonly token: Token,
    /** The token types that would have fitted there. */
    readonly expected: ReadonlySet<number>,
    /** The innermost construct being read. */
    readonly context: ParserRuleContext,
  ) {
    super('syntax error');
  }
}

function expectedAt(parser: Parser, exception: RecognitionException): Set<number> {
  if (!(exception instanceof NoViableAltException) || !exception.deadEndConfigs) {
    return new Set(parser.atn.nextTokens(parser.atn.states[exception.offendingState]!).toArray());
  }
  // The parser may have looked ahead, so ask the paths that were still alive at the offending token.
  const transitions = exception.deadEndConfigs.configs.flatMap(({ state }) => state.transitions);
  return new Set(transitions.flatMap((transition) => transition.label?.toArray() ?? []));
}

class StopAtFirstError extends BailErrorStrategy {
  override reportError(): void {
    // The failure thrown by `recover` carries everything.
  }

  override recover(parser: Parser, exception: RecognitionException): never {
    const token = exception.offendingToken ?? parser.getCurrentToken();
    throw new ParseFailure(token, expectedAt(parser, exception), parser.context!);
  }

  override recoverInline(parser: Parser): never {
    this.recover(parser, new InputMismatchException(parser));
  }
}

/** The rules through which the grammar can recurse. */
const NESTING_RULES = new Set([
  EslParser.RULE_body,
  EslParser.RULE_term,
  EslParser.RULE_structureType,
  EslParser.RULE_menuEntry,
  EslParser.RULE_plainTerm,
]);

export class StrictParser extends EslParser {
  private nesting = 0;
  private start = 0;
  /** Counts of the open expressions, and of the outermost one's operators, each of which may deepen its tree. */
  private expressions = 0;
  private operators = 0;

  constructor(readonly tokens: Token[]) {
    const stream = new CommonTokenStream(new ListTokenSource(tokens, 'program'));
    stream.fill();
    super(stream);
    this.removeErrorListeners();
    this.errorHandler = new StopAtFirstError();
    const { atn, decisionToDFA, sharedContextCache } = this.interpreter;
    this.interpreter = new Prediction(this, atn, decisionToDFA, sharedContextCache);
    this.interpreter.predictionMode = PredictionMode.SLL;
  }

  /** Makes the next rule start at the token with this index. */
  moveTo(index: number): void {
    this.context = null;
    this.state = -1;
    this.nesting = this.expressions = 0;
    this.start = index;
    this.tokenStream.seek(index);
  }

  override enterRule(context: ParserRuleContext, state: number, rule: number): void {
    if (NESTING_RULES.has(rule) && ++this.nesting > LIMITS.nesting) {
      this.refuse(`this is nested more than ${LIMITS.nesting} levels deep`);
    }
    if (rule === EslParser.RULE_expression && this.expressions++ === 0) this.operators = 0;
    if (rule === EslParser.RULE_operator && ++this.operators >= LIMITS.operatorsInExpression) {
      this.refuse(`an expression may have at most ${LIMITS.operatorsInExpression} operands`);
    }
    if (this.tokenStream.index - this.start > LIMITS.tokensInDefinition) {
      this.refuse(`one definition may have at most ${grouped(LIMITS.tokensInDefinition)} words and signs`);
    }
    super.enterRule(context, state, rule);
  }

  override exitRule(): void {
    if (NESTING_RULES.has(this.context!.ruleIndex)) this.nesting--;
    if (this.context!.ruleIndex === EslParser.RULE_expression) this.expressions--;
    super.exitRule();
  }

  private refuse(message: string): never {
    throw new CompileError(spanOf(this.getCurrentToken()), message);
  }
}
