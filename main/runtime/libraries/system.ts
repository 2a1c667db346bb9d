/** What is known of the vendor's ESLLIB and OSUTIL. */
import { type Library, type LibraryContext, librarySubroutine } from './library';

/** There is no DLL that could have damaged the memory. */
export const runtimeServices: Library = { EslPoolCheck: librarySubroutine([], () => 0) };

export const systemUtilities = ({ mouse }: LibraryContext): Library => ({
  OS_QueryMouseLeft: librarySubroutine(['boolean'], (isDown) => (isDown.set(mouse().left), 0)),
  OS_QueryMouseRight: librarySubroutine(['boolean'], (isDown) => (isDown.set(mouse().right), 0)),
  OS_QueryMousePosition: librarySubroutine(['integer', 'integer'], (x, y) => (x.set(mouse().x), y.set(mouse().y), 0)),
  OS_QueryMouseObject: librarySubroutine(['string'], (name) => (name.set(mouse().object), 0)),
});
