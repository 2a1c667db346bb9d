/** `esl pin`. */
import { EXIT, Failure } from '../project/failure';
import { hashPin, PIN_LENGTH } from '../project/settings/pin';
import { askSecret } from './secret';

export async function printPinSetting(): Promise<number> {
  const { least, most } = PIN_LENGTH;
  const pin = await askSecret('New service PIN: ', 'PINs', (typed) => {
    if (!/^\d+$/.test(typed) || typed.length < least || typed.length > most)
      throw new Failure(`A PIN is ${least} to ${most} digits.`, EXIT.refused);
  });
  process.stdout.write(`\n[service]\npin = "${await hashPin(pin)}"\n`);
  return EXIT.done;
}
