/** Binds a program's library declarations to the built-in routines, by library and routine name. */
import { withArticle } from '../../common/text';
import { hostBoundFeature, isBuiltInLibrary, type LibraryName } from '../../language/libraries';
import type { ExternalRoutine } from '../../language/program';
import { didYouMean } from '../../language/suggest';
import { Fault, type Value } from '../../language/values';
import type { Argument } from './arguments';
import { dateLibrary } from './dates';
import { fileLibrary } from './files';
import type { Library, LibraryContext, LibraryFunction, LibrarySubroutine } from './library';
import { mathematicsLibrary } from './mathematics';
import { messageLibrary } from './message';
import { OpenFiles } from './open-files';
import { panelLibrary } from './panel';
import { stringLibrary } from './strings';
import { runtimeServices, systemUtilities } from './system';

type Routine = LibraryFunction | LibrarySubroutine;

function failing(message: string): () => never {
  return () => {
    throw new Fault(message);
  };
}

function misdeclared({ name }: ExternalRoutine, { parameters, returns }: Routine): () => never {
  const kind = returns ? `a function that returns ${withArticle(returns)}` : 'a subroutine';
  return failing(`"${name}" is not declared as its library has it: it is ${kind} and takes (${parameters.join(', ')})`);
}

function passedAs(argument: Argument): string {
  if (argument.kind === 'scalar') return argument.type;
  return argument.kind === 'array' ? `${argument.type} array` : argument.kind;
}

export class Libraries {
  private readonly openFiles: OpenFiles;
  private readonly libraries: Record<LibraryName, Library>;

  constructor(context: LibraryContext) {
    this.openFiles = new OpenFiles(context.files);
    this.libraries = {
      datelib: dateLibrary,
      esllib: runtimeServices,
      eslstr: stringLibrary,
      fileio: fileLibrary(context, this.openFiles),
      mathlib: mathematicsLibrary(context),
      message: messageLibrary(context),
      osutil: systemUtilities(context),
      panel: panelLibrary(context),
    };
  }

  bindFunction(declared: ExternalRoutine): (values: Value[]) => Value {
    const routine = this.find(declared);
    if (typeof routine === 'string') return failing(routine);
    const { parameters, returns } = declared;
    const fits =
      parameters.length === routine.parameters.length &&
      parameters.every((type, index) => type === routine.parameters[index]);
    if (!routine.returns || routine.returns !== returns || !fits) return misdeclared(declared, routine);
    return (values) => routine.run(...values);
  }

  /** The bound subroutine gives the errorlevel. */
  bindSubroutine(declared: ExternalRoutine): (given: Argument[]) => number {
    const routine = this.find(declared);
    if (typeof routine === 'string') return failing(routine);
    if (routine.returns || routine.parameters.length !== declared.parameters.length)
      return misdeclared(declared, routine);
    // A declaration cannot tell an array from its element, so the arguments themselves are checked.
    return (given) => {
      for (const [index, argument] of given.entries()) {
        const wanted = routine.parameters[index]!;
        const found = passedAs(argument);
        if (wanted === found) continue;
        throw new Fault(
          `argument ${index + 1} of "${declared.name}" must be ${withArticle(wanted)}, not ${withArticle(found)}`,
        );
      }
      return routine.run(...given);
    };
  }

  close(): void {
    this.openFiles.closeAll();
  }

  /** The routine, or why there is none. */
  private find({ name, library, routine }: ExternalRoutine): Routine | string {
    if (!isBuiltInLibrary(library) || (hostBoundFeature(library) && !Object.hasOwn(this.libraries[library], routine))) {
      return `cannot call "${name}": ${hostBoundFeature(library) ?? `the DLL "${library}"`} is not supported here`;
    }
    const routines = this.libraries[library];
    const names = Object.keys(routines);
    const found = names.find((each) => each.toLowerCase() === routine.toLowerCase());
    return found
      ? routines[found]!
      : `the library "${library}" has no routine "${routine}"${didYouMean(routine, names)}`;
  }
}
