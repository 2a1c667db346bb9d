import type { pageBuiltins, pageCommands } from '../../language/signatures/pages';
import type { Builtins, Commands } from './implementations';

export const pages: Commands<typeof pageCommands> = {
  showPage: (machine, name) => machine.pages.show(name),
};

export const pageValues: Builtins<typeof pageBuiltins> = {
  'current page': (machine) => machine.pages.current,
};
