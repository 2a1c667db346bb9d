import type { Shape } from '../contract';
import { TOP } from '../layer';
import type { Scene } from '../scene';
import { inset } from '../widgets/areas';
import { Container } from '../widgets/container';
import { stylesFor } from '../widgets/style';
import { ToolList } from '../widgets/toolbox';

/** A list that lies over the page, or over the whole of a program without pages, and over any box. */
export class Sheet extends Container {
  readonly kind = 'sheet';
  override readonly isOpaque = true;
  readonly list: ToolList;

  constructor(private readonly scene: Scene) {
    super(scene, 'the sheet');
    this.list = new ToolList(scene, 'the list');
    scene.showOwn(this);
    scene.showOwn(this.list, this);
    this.layOut();
  }

  override get rank(): number {
    return TOP + 2.5;
  }

  override get ignoresBoxes(): boolean {
    return true;
  }

  layOut(): void {
    const screen = this.scene.desktop.senseport();
    const [style] = stylesFor(screen);
    this.area = this.scene.pages?.page.area ?? screen;
    this.list.cell = { area: inset(this.area, style.gap), style };
    this.displaced();
  }

  protected backdrop(): Shape[] {
    return [{ kind: 'box', ...this.area, fill: this.stage.theme.ground }];
  }
}
