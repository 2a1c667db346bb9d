/** Roles. */
import { CompileError } from '../diagnostics';

import type { Name } from '../syntax';
import type { Checker, DefinitionChecks } from './checker';

export const userChecks: Pick<DefinitionChecks, 'roles'> = {
  roles({ names: written }, { program, names }) {
    for (const name of written) {
      names.define(name, { kind: 'role' });
      program.roles.push(name.text);
    }
  },
};

/** The role after `needs`. */
export function neededRole(written: Name, { names }: Checker): string {
  if (names.namesOf('role').length > 0) return names.anywhere(written, 'role');
  throw new CompileError(written.at, `this program has no roles; list them first, as in "role ${written.text}"`);
}
