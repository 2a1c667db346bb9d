/** Takes the operator from the banner to a list of the alarms. */
import { Sheet } from '../../scene/pages/sheet';
import type { ToolList } from '../../scene/widgets/toolbox';
import type { WidgetEvent } from '../../scene/widgets/view';
import type { Widget } from '../../scene/widgets/widget';
import type { Machine } from '../machine';
import { AlarmList } from './list';

/** A sheet that is left alone gives the screen back to the program. */
const LEFT_ALONE_MS = 120_000;

export class AlarmViews {
  private readonly lists = new Map<Widget, AlarmList>();
  private open?: { readonly sheet: Sheet; readonly list: AlarmList; readonly page: string; until: number };

  constructor(private readonly machine: Machine) {}

  add(widget: Widget, list: AlarmList): void {
    this.lists.set(widget, list);
  }

  /** Shows the program's own list if the operator can get at one, and otherwise the sheet. */
  bannerTouched(): void {
    const { scene, pages, host } = this.machine;
    const isAtHand = (widget: Widget): boolean =>
      widget.visible &&
      !widget.deleted &&
      widget.isSelectable &&
      !widget.isLocked &&
      scene.pages?.pageOf(widget) !== undefined;
    const [widget, own] = (!scene.focus.modal && [...this.lists].find(([each]) => isAtHand(each))) || [];
    if (this.open) this.close();
    else if (widget) {
      own!.showActive();
      pages.show(scene.pages!.pageOf(widget)!);
      widget.arrive('arrow');
    } else {
      const sheet = new Sheet(scene);
      const list = new AlarmList(sheet.list, this.machine, '', () => this.close());
      this.open = { sheet, list, page: pages.current, until: host.clock.now() + LEFT_ALONE_MS };
      list.present();
      list.attend();
      this.focusOn(sheet.list);
    }
  }

  /** Gives whether the event came from the sheet. */
  takes(event: WidgetEvent & { readonly widget: Widget }): boolean {
    const { open } = this;
    if (!open || !event.widget.isWithin(open.sheet)) return false;
    open.until = this.machine.host.clock.now() + LEFT_ALONE_MS;
    open.list.act(event);
    return true;
  }

  close(): void {
    const { scene } = this.machine;
    if (!this.open) return;
    if (scene.focus.object?.isWithin(this.open.sheet)) scene.focus.closePopups();
    scene.delete(this.open.sheet);
    this.open = undefined;
  }

  /** Gives when to come again. */
  attend(): number {
    const { open } = this;
    if (!open) return Infinity;
    if (this.machine.host.clock.now() < open.until && open.page === this.machine.pages.current)
      return Math.min(open.until, open.list.attend());
    this.close();
    return Infinity;
  }

  /** Keys that were meant for the list must not go on to the program under it. */
  private focusOn({ body, children }: ToolList): void {
    this.machine.scene.focus.give(body.takesFocus ? body : children.get('Close')!, 'tab');
  }
}
