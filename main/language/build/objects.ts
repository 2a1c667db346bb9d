import { CompileError } from '../diagnostics';
import type { ChangeContext, MakeContext } from '../generated/EslParser';
import { at } from '../parse/spans';
import type { Definition, Expression, FontStyle, Statement } from '../syntax';
import { objectDefinition } from './definitions';
import { drawing, fontName, how, move, pair } from './drawing';
import { type Builders, command, implied, keyword, name, optional, word } from './nodes';
import { objectName } from './responses';
import { colouring } from './text-regions';
import { colour, term, value, values } from './values';

export const objectDeclarations: Builders<Definition> = {
  visitObjectDefinition: objectDefinition,
  visitClassDefinition: (context) => ({
    kind: 'class',
    name: name(context.NAME()),
    members: context.objectName().map(objectName),
    at: at(context),
  }),
  visitFontDefinition: (context) => ({
    kind: 'font',
    name: name(context.NAME()),
    face: term(context.term()),
    size: optional(context.fontSize().pair(), pair) ?? [term(context.fontSize().term()!)],
    styles: context.fontStyle().map((style) => style.getText() as FontStyle),
    at: at(context),
  }),
  visitPatternDefinition: (context) => ({
    kind: 'pattern',
    name: name(context.NAME()),
    clauses: drawing(context.drawing()),
    at: at(context),
  }),
  visitImageMapDefinition: (context) => ({
    kind: 'imageMap',
    name: name(context.NAME()),
    colours: context.mapColour().map((each) => optional(each.colour(), colour) ?? term(each.term()!)),
    at: at(context),
  }),
  visitDefaultFont: (context) => ({ kind: 'defaultFont', font: fontName(context.fontName()), at: at(context) }),
};

function change(context: ChangeContext, target: Expression): Statement {
  const detail = context.objectChange();
  const what = detail._what?.text;
  if (!what) {
    const erase = context._graphics ? 'graphics' : 'everything';
    return { kind: 'draw', target, erase, clauses: drawing(detail.drawing()), at: at(context) };
  }
  if (what === 'text') return command(context, 'changeText', target, values(detail.values()!));
  if (what === 'cursor') return command(context, 'changeCursor', target, ...pair(detail.cell()!));
  if (what === 'action') return command(context, 'changeActionBar', target, term(detail.term()!));
  const operands = [
    target,
    how(detail, detail._how),
    ...(optional(detail.pair() ?? detail.cell(), pair) ?? [term(detail.term()!)]),
  ];
  if (what === 'priority') return command(context, 'changePriority', ...operands);
  if (what === 'size') return command(context, detail._window ? 'changeWindowSize' : 'changeSize', ...operands);
  if (detail._window) return command(context, 'changeWindowPosition', ...operands);
  return command(context, 'changePosition', ...operands, optional(detail.value(), value));
}

function make(context: MakeContext, target: Expression): Statement {
  const state = context.objectState();
  if (state._visibility) {
    const commandName = !state._part
      ? 'makeVisible'
      : state._part.text === 'border'
        ? 'makeBorderVisible'
        : 'makeCursorVisible';
    return command(context, commandName, target, word(state._visibility));
  }
  if (state._bareColour)
    throw new CompileError(at(state), 'a colour given as a number or a string needs "color" before it');
  if (state._windowState) return command(context, 'makeWindowState', target, word(state._windowState));
  const trait = state._trait?.text;
  if (trait === 'edit') return command(context, 'makeEdit', target);
  if (trait === 'permanent' || trait === 'temporary')
    return command(context, 'makePermanent', target, implied(state, trait === 'permanent'));
  if (trait) return command(context, 'makeReadonly', target, implied(state, trait === 'readonly'));
  if (state.ink().length > 0) return colouring(context, target, state);
  if (state._tag) {
    return command(
      context,
      state._tag.text === 'parameter' ? 'makeParameter' : 'makeHelpId',
      target,
      term(state.term()!),
    );
  }
  return command(context, 'makeColour', target, optional(state._part, word), colour(state.colour()!));
}

export const objectStatements: Builders<Statement> = {
  visitAddObject: (context) => ({ ...objectDefinition(context.objectDefinition()), at: at(context) }),
  visitAddTo(context) {
    const start = optional(context.cell(), (position) => move(position, implied(position, 'to'), position));
    const clauses = [...(start ? [start] : []), ...drawing(context.drawing())];
    return { kind: 'draw', target: value(context.value()), erase: 'nothing', clauses, at: at(context) };
  },
  visitAddToClass(context) {
    const isSelected = implied(context, context.value().getText() === 'object');
    return command(context, 'addToClass', value(context.value()), term(context.term()), isSelected);
  },
  visitChange: (context) => change(context, value(context.value())),
  visitClear: (context) => ({
    kind: 'draw',
    target: value(context.value()),
    erase: context._graphics ? 'graphics' : 'everything',
    clauses: [],
    at: at(context),
  }),
  visitDelete(context) {
    const target = value(context.value());
    const group = optional(context.term(), term);
    return group ? command(context, 'deleteFromClass', target, group) : command(context, 'delete', target);
  },
  visitMake: (context) => make(context, value(context.value())),
  visitEnable: (context) => command(context, keyword(context) as 'enable' | 'disable', value(context.value())),
  visitActivate: (context) => command(context, 'activate', value(context.value())),
  visitRefresh: (context) => command(context, 'refresh', value(context.value())),
  visitPlot: (context) => command(context, 'plot', value(context.value()), optional(context.term(), term)),
};
