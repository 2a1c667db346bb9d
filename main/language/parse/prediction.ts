import {
  type ATNState,
  type DecisionState,
  ParserATNSimulator,
  type ParserRuleContext,
  type RuleTransition,
  Token,
  type TokenStream,
} from 'antlr4ng';
import { EslParser } from '../generated/EslParser';
import { typeOf } from './vocabulary';

/** The alternatives of a decision that a token allows, counted from 1. */
interface Choices {
  /** The alternatives that start with the token. */
  readonly starting: readonly number[];
  /** The alternatives that can end the rule without reading anything. */
  readonly ending: readonly number[];
}

/** In a drawing, one of these tokens after a list of values could also start a figure. The list takes the token. */
const PLAIN_VALUES = [EslParser.NAME, EslParser.INTEGER, EslParser.FLOAT, EslParser.STRING, typeOf('(')];

const atn = EslParser._ATN;
/** By decision, and then by token type plus 1, as that of the file's end is -1. */
const known: (Choices | undefined)[][] = [];

const allows = (state: ATNState, type: number): boolean => atn.nextTokens(state).contains(type);

function choicesAt({ transitions, ruleIndex }: DecisionState, type: number): Choices {
  if (ruleIndex === EslParser.RULE_values && PLAIN_VALUES.includes(type)) return { starting: [1], ending: [] };
  const allowing = (wanted: number): number[] =>
    transitions.flatMap(({ target }, index) => (allows(target, wanted) ? [index + 1] : []));
  return { starting: allowing(type), ending: allowing(Token.EPSILON) };
}

/** Whether the token could come after the rule being read, where that now stands. */
function canFollow(innermost: ParserRuleContext | null, type: number): boolean {
  for (let context = innermost; context?.parent; context = context.parent) {
    const { followState } = atn.states[context.invokingState]!.transitions[0] as RuleTransition;
    if (allows(followState, type)) return true;
    if (!allows(followState, Token.EPSILON)) return false;
  }
  return allows(atn.ruleToStartState[EslParser.RULE_piece]!, type);
}

/**
 * Decides by the next token alone where possible. As nothing in ESL has a terminator, most rules end in an optional
 * part, and for each of those ANTLR would first work out all that can follow the rule anywhere in the grammar.
 */
export class Prediction extends ParserATNSimulator {
  override adaptivePredict(input: TokenStream, decision: number, context: ParserRuleContext | null): number {
    const type = input.LA(1);
    const { starting, ending } = ((known[decision] ??= [])[type + 1] ??= choicesAt(
      atn.decisionToState[decision]!,
      type,
    ));
    if (starting.length === 0 && ending.length === 1) return ending[0]!;
    if (starting.length === 1 && (ending.length === 0 || !canFollow(context, type))) return starting[0]!;
    return super.adaptivePredict(input, decision, context);
  }
}
