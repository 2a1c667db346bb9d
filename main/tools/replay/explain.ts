/** `esl replay --explain`: each step, and under it what came of it. */
import { printable } from '../../language/escapes';
import { Explainer } from '../../runtime/explain/explainer';
import type { Step } from './steps';

export class Explanation {
  readonly explainer: Explainer;

  constructor(private readonly write: (text: string) => void) {
    this.explainer = new Explainer(({ text }) => write(`  ${text}\n`));
  }

  readonly announce = ({ place, text }: Step): void => {
    this.explainer.catchUp();
    this.write(`${printable(text === undefined ? place : `${place}: ${text}`)}\n`);
  };
}
