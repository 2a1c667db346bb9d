/** The operator's language. It outlasts `change to program` and a reload. */
import { ENGLISH, type Language } from '../scene/language';
import type { Machine } from './machine';

export class Speech {
  private chosen?: Language;

  constructor(private readonly machine: Machine) {}

  /** A first language that cannot be read is reported, and the panel runs with its texts as they are written. */
  get language(): Language {
    const { settings, errors } = this.machine;
    try {
      return (this.chosen ??= settings.languages.load(settings.languages.codes[0]!));
    } catch (thrown) {
      errors.report('error', (thrown as Error).message);
      return (this.chosen = ENGLISH);
    }
  }

  succeed(before: Speech): void {
    // Its file is read afresh, as that may be what was saved.
    if (this.machine.settings.languages.codes.includes(before.language.code)) this.offer(before.language.code);
  }

  /** Throws a `Fault` if there is no such language. */
  choose(code: string): void {
    const { settings, scene, pages } = this.machine;
    scene.language = this.chosen = settings.languages.load(code);
    pages.present();
  }

  /** For the operator's choice, whose failure is no statement's. */
  offer(code: string): void {
    try {
      this.choose(code);
    } catch (thrown) {
      this.machine.errors.report('error', (thrown as Error).message);
    }
  }
}
