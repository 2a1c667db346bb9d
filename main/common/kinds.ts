/** For an object whose class the caller has itself chosen, by a name that the types cannot follow. */
export function asInstanceOf<Kind>(kind: abstract new (...operands: never[]) => Kind, object: unknown): Kind {
  if (object instanceof kind) return object;
  throw new TypeError(`this is no ${kind.name}`);
}
