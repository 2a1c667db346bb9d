import { Failure } from '../project/failure';
import { causeOf, codeOf } from '../system/causes';

/** Waits until standard output has taken the text. Gives false if its reader, such as `head`, has had enough. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      if (error && codeOf(error) !== 'EPIPE') reject(new Failure(`cannot write the output: ${causeOf(error)}`));
      else resolve(!error);
    });
  });
}
