import { seeded } from '../../support/random.js';

/** At 115,200 baud, with a start bit and a stop bit. */
export const BYTES_A_SECOND = 11_520;

/** Sends numbered lines without a pause, whether or not the panel keeps up, and expects every byte back in order. */
export class Instrument {
  lines = 0;
  sent = 0;
  /** The most bytes that have been awaited at once. */
  mostBehind = 0;
  /** The first difference. */
  fault;
  #unsent = '';
  #awaited = '';

  constructor(pty, seed) {
    this.pty = pty;
    this.random = seeded(seed);
    pty.fromPanel.setEncoding('latin1').on('data', (text) => this.#hear(text));
  }

  get isAnswered() {
    return this.#awaited === '';
  }

  /** Sends all that is due after so many seconds, which mostly ends within a line. */
  sendUntil(seconds) {
    const due = Math.floor(seconds * BYTES_A_SECOND) - this.sent;
    while (this.#unsent.length < due) {
      this.#unsent += `${++this.lines} ST,GS,${this.random.below(1e6) / 100} kg ${'#'.repeat(this.random.below(40))}\n`;
    }
    this.#send(due);
  }

  finishLine() {
    this.#send(this.#unsent.length);
  }

  #send(count) {
    const text = this.#unsent.slice(0, count);
    this.#unsent = this.#unsent.slice(count);
    this.mostBehind = Math.max(this.mostBehind, this.#awaited.length);
    this.#awaited += text;
    this.sent += count;
    this.pty.toPanel.write(text);
  }

  #hear(text) {
    const expected = this.#awaited.slice(0, text.length);
    if (text !== expected) this.fault ??= `${JSON.stringify(text)} came back for ${JSON.stringify(expected)}`;
    this.#awaited = this.#awaited.slice(text.length);
  }
}
