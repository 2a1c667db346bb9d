import type { Tool, Toolbox } from '../../scene/widgets/toolbox';
import type { Notice } from '../../scene/widgets/view';
import { WORDS } from '../../scene/widgets/words';
import type { ExportRequest } from '../history/store';
import type { Machine } from '../machine';

/** How long the outcome shows. */
const SHOWN_MS = 30_000;

/** The Export key of a trend or a list. Its outcome is only shown, so a replay may have another. */
export class Exporter {
  private isBusy = false;
  private until = Infinity;

  constructor(
    private readonly widget: Toolbox,
    private readonly machine: Machine,
  ) {}

  get tool(): Tool {
    return { name: 'Export', caption: this.machine.scene.language.say(WORDS.export), isAtEnd: true };
  }

  start(request: ExportRequest): void {
    const { history, scene } = this.machine;
    const { language } = scene;
    if (this.isBusy) return;
    this.isBusy = true;
    this.tell({ text: language.say(WORDS.exporting), tone: 'accent' }, Infinity);
    history.store.export(request, (answer) => {
      this.isBusy = false;
      if (answer.cause !== undefined)
        this.tell({ text: language.say(WORDS.notExported, language.sayMessage(answer.cause)), tone: 'warning' });
      else this.tell({ text: language.say(WORDS.exported, answer.result.file, answer.result.rows), tone: 'plain' });
    });
  }

  /** Gives when to come again. */
  attend(): number {
    if (this.machine.host.clock.now() >= this.until) this.tell(undefined, Infinity);
    return this.until;
  }

  private tell(notice: Notice | undefined, lasting = SHOWN_MS): void {
    this.until = this.machine.host.clock.now() + lasting;
    if (!this.widget.deleted) this.widget.show({ notice });
  }
}
