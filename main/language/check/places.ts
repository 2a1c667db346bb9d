/** References to variables, elements and fields. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import type { Place, PlaceStep } from '../program';
import { describeShape, isArray, isScalar, isStructure, type Shape } from '../shapes';
import { didYouMean } from '../suggest';
import type { Reference, Selector } from '../syntax';
import { type ScalarType } from '../values';
import type { Checker } from './checker';
import { valueAs } from './values';

export type ScalarPlace = Place & { readonly shape: ScalarType };

function select(shape: Shape, owner: string, selector: Selector, checker: Checker): [PlaceStep, Shape] {
  if (selector.kind === 'subscripts') {
    if (!isArray(shape)) throw new CompileError(selector.at, `"${owner}" is not an array`);
    const wanted = shape.dimensions.length;
    if (selector.subscripts.length !== wanted) {
      const subscripts = wanted === 1 ? 'one subscript' : `${wanted} subscripts`;
      throw new CompileError(selector.at, `"${owner}" takes ${subscripts}, not ${selector.subscripts.length}`);
    }
    const subscripts = selector.subscripts.map((subscript) => valueAs('integer', subscript, checker));
    return [{ kind: 'element', name: owner, array: shape, subscripts }, shape.element];
  }
  const { text, at } = selector.name;
  if (!isStructure(shape))
    throw new CompileError(at, `"${owner}" is ${withArticle(describeShape(shape))}, so it has no fields`);
  const names = shape.fields.map(({ name }) => name);
  const name = names.includes(text) ? text : checker.diagnostics.respell(selector.name, names);
  const index = names.indexOf(name);
  if (index < 0) throw new CompileError(at, `structure ${shape.name} has no field "${text}"${didYouMean(text, names)}`);
  checker.bindings?.use(`fields of ${shape.name}`, { text: name, at });
  return [{ kind: 'field', name, index }, shape.fields[index]!.shape];
}

export function place(reference: Reference, checker: Checker): Place {
  const { variable } = checker.names.require(reference.name, 'variable');
  const steps: PlaceStep[] = [];
  let { shape } = variable;
  for (const selector of reference.selectors) {
    const [step, inner] = select(shape, steps.at(-1)?.name ?? variable.name, selector, checker);
    steps.push(step);
    shape = inner;
  }
  return { variable, steps, shape };
}

export function asScalar(found: Place, { at }: Reference): ScalarPlace {
  if (isScalar(found.shape)) return found as ScalarPlace;
  const name = found.steps.at(-1)?.name ?? found.variable.name;
  const advice = isArray(found.shape)
    ? `an array; pick an element, as in ${name}[1]`
    : 'a structure; name one of its fields';
  throw new CompileError(at, `"${name}" is ${advice}`);
}

/** A place that a routine may store into. It gets only a copy of a device's tag. */
export function passablePlace(reference: Reference, checker: Checker): Place {
  const found = place(reference, checker);
  if (found.variable.constant)
    throw new CompileError(reference.at, `"${found.variable.name}" is a constant and cannot be changed`);
  return found;
}

export function writablePlace(reference: Reference, checker: Checker): Place {
  const found = passablePlace(reference, checker);
  const { name, tag } = found.variable;
  if (!tag?.source) return found;
  throw new CompileError(
    reference.at,
    `"${name}" changes only when ${tag.source.application} reports it; ask for a value with "set ${name} to ..."`,
  );
}

/** A variable, element or field that can take one value, of the given type if one is given. */
export function target(reference: Reference, checker: Checker, type?: ScalarType): ScalarPlace {
  const found = asScalar(writablePlace(reference, checker), reference);
  if (type && found.shape !== type) {
    throw new CompileError(
      reference.at,
      `${withArticle(type)} variable is needed here, but "${reference.name.text}" is ${withArticle(found.shape)}`,
    );
  }
  return found;
}
