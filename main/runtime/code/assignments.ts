import { grouped, LIMITS } from '../../language/limits';
import { type ArrayShape, elementCount, isScalar } from '../../language/shapes';
import { concatenate, converter, Fault, type ScalarType, type Value } from '../../language/values';
import { BYTES_IN_VALUE, eachLeaf, resized, type Stored } from '../storage';
import type { StatementEmitters } from './emitter';
import { changing, plainCell, reader, reference, spelling, writer } from './places';

/** The engine's cost for one more piece of a string, until the pieces are joined. */
const BYTES_IN_PIECE = 32;

export const assignments: Pick<StatementEmitters, 'copy' | 'copyStructure' | 'append' | 'resize'> = {
  copy({ value: source, target }, emitter) {
    const { machine } = emitter;
    const evaluate = emitter.expression(source);
    const write = writer(target, emitter);
    const cell = plainCell(target, emitter);
    const { next } = emitter;
    const trace = emitter.tracer();
    emitter.emit((frame) => {
      const value = evaluate(frame);
      if (machine.tracing) trace(`Copying '${machine.asText(value, source.type)}' to ${spelling(target)}`);
      if (cell) cell.value = value;
      else write(frame, value);
      return next;
    });
  },

  // Different types are copied field by field, in order, as far as both go.
  copyStructure({ source, target }, emitter) {
    const { machine } = emitter;
    const from = reader(source, emitter);
    const to = changing(target, emitter, reader(target, emitter));
    const trace = emitter.tracer();
    emitter.step((frame) => {
      if (machine.tracing) trace(`Copying ${spelling(source)} to ${spelling(target)}`);
      const leaves: [ScalarType, Value][] = [];
      eachLeaf(source.shape, from(frame) as Stored[], (type, holder, index) =>
        leaves.push([type, holder[index] as Value]),
      );
      leaves.reverse();
      eachLeaf(target.shape, to(frame) as Stored[], (type, holder, index) => {
        const leaf = leaves.pop();
        if (!leaf) return;
        const value = converter(leaf[0], type, machine.program.precision)!(leaf[1]);
        if (typeof value === 'string') machine.memory.charge(value.length);
        holder[index] = value;
      });
    });
  },

  append({ value, target }, emitter) {
    const { machine } = emitter;
    const evaluate = emitter.text(value);
    const cellOf = reference(target, emitter);
    const trace = emitter.tracer();
    emitter.step((frame) => {
      const text = evaluate(frame);
      const cell = cellOf(frame);
      if (machine.tracing) trace(`Appending '${text}' to ${spelling(target)}`);
      machine.memory.charge(text.length + BYTES_IN_PIECE);
      cell.value = concatenate(cell.value as string, text);
    });
  },

  resize({ array: variable, size }, emitter) {
    const { machine } = emitter;
    const { element, dimensions } = variable.shape as ArrayShape;
    const stride = elementCount(dimensions.slice(1));
    const weight = isScalar(element) ? 1 : element.size * element.depth;
    const place = { variable, steps: [], shape: variable.shape };
    const evaluate = emitter.number(size);
    const read = changing(place, emitter, reader(place, emitter));
    const trace = emitter.tracer();
    emitter.step((frame) => {
      const count = evaluate(frame);
      const elements = read(frame) as Stored[];
      if (machine.tracing) trace(`Resizing ${variable.name} to ${count}`);
      if (count < 1)
        throw new Fault(`${variable.name} cannot be resized to ${count}: an array needs at least one element`);
      if (count * stride * weight > LIMITS.storedValues) {
        throw new Fault(
          `${variable.name} cannot be resized to ${count}: an array holds at most ${grouped(LIMITS.storedValues)} values`,
        );
      }
      machine.memory.charge(Math.max(0, count * stride - elements.length) * weight * BYTES_IN_VALUE);
      resized(elements, element, count * stride);
    });
  },
};
