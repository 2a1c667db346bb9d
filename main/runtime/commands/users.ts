import type { userBuiltins, userCommands } from '../../language/signatures/users';
import type { Builtins, Commands } from './implementations';

export const users: Commands<typeof userCommands> = {
  setLanguage: (machine, code) => machine.speech.choose(code),
  refreshCaptions: ({ scene }) => scene.refreshCaptions(),
};

export const userValues: Builtins<typeof userBuiltins> = {
  'current user': ({ session }) => session.user,
  'current role': ({ session }) => session.role,
};
