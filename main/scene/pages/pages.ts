import { asInstanceOf } from '../../common/kinds';
import type { Rect, Shape } from '../contract';
import { SceneError } from '../error';
import { BOTTOM, type Layer } from '../layer';
import { FramedRegion } from '../objects/framed-region';
import type { SceneObject } from '../objects/object';
import { isSame } from '../painter';
import type { Scene } from '../scene';
import { cut } from '../widgets/areas';
import { Button } from '../widgets/button';
import { Container } from '../widgets/container';
import { WIDGET_KINDS } from '../widgets/kinds';
import { List } from '../widgets/list';
import { RegionCell } from '../widgets/region-cell';
import { Sketch } from '../widgets/sketch';
import { type Style, stylesFor } from '../widgets/style';
import type { Widget } from '../widgets/widget';
import { Banner, LanguageButton, UserButton } from './banner';
import type { FrameView, Item, PageDescription, RegionItem, WidgetItem } from './description';
import { Header } from './header';
import type { LayoutNode } from './layout';
import { Page } from './page';
import { Tab, TabBar } from './tabs';

/** A scene's pages, in their frame. They fill the screen, behind all its other objects. */
export class Pages extends Container {
  readonly kind = 'pages';
  frame: FrameView;
  /** The page that shows. */
  page: Page;
  private readonly pages = new Map<string, Page>();
  private readonly widgets = new Map<Item, Widget>();
  private readonly tabBar: TabBar;
  readonly banner: Banner = new Banner(this, 'the banner');
  private readonly user: UserButton = new UserButton(this, 'the user');
  private readonly languages: LanguageButton = new LanguageButton(this, 'the language');
  private readonly actions: Button[];
  private header!: Header;
  private logoId = 0;
  private spoken = this.stage.language;
  private sketch?: Sketch;

  /** There must be at least one page. The first one shows. */
  constructor(
    private readonly scene: Scene,
    descriptions: readonly PageDescription[],
    frame: Partial<FrameView> = {},
  ) {
    super(scene, 'the pages');
    this.frame = { title: scene.title, links: [], banner: [], ...frame };
    this.logoId = scene.next();
    this.tabBar = new TabBar(scene, 'the tabs');
    this.tabBar.visible = descriptions.length > 1;
    scene.pages = this;
    scene.showOwn(this);
    for (const part of [this.tabBar, this.user, this.languages]) scene.showOwn(part, this);
    scene.showOwn(this.banner);
    this.actions = (frame.actions ?? []).map((view) => {
      const button = new Button(scene, view.label);
      button.view = { ...button.view, ...view };
      scene.showOwn(button, this);
      return button;
    });
    for (const description of descriptions) this.addPage(description);
    this.page = this.pages.get(descriptions[0]!.name)!;
    this.page.visible = true;
    this.layOut();
  }

  /** The name of the page that shows. */
  get current(): string {
    return this.page.name;
  }

  override get rank(): number {
    return BOTTOM;
  }

  override get promptRoom(): Rect {
    return cut(this.area, 'top', this.header.area.height)[1];
  }

  get shownTexts(): readonly string[] {
    return this.sketched().texts;
  }

  /** The widget that was made for an item. For a region it is the cell, whose one child is the region. */
  widgetOf(item: WidgetItem | RegionItem): Widget {
    return this.widgets.get(item)!;
  }

  pageNamed(name: string): Page {
    return this.pages.get(name)!;
  }

  /** The banner lies over the program's boxes, so it is no child of the pages. */
  override clear(): void {
    this.stage.delete(this.banner);
  }

  tabOf(page: string): Tab | undefined {
    return this.tabBar.tabs.get(page);
  }

  /** The name of the page that holds an object, however deep in a region. */
  pageOf(object: SceneObject): string | undefined {
    return [...this.pages.values()].find((page) => object.isWithin(page))?.name;
  }

  show(name: string): void {
    const page = this.pages.get(name);
    if (!page) throw new SceneError(`there is no page "${name}"`);
    if (page === this.page) return;
    this.page.setVisible(false);
    this.page = page;
    page.setVisible(true);
    page.layOut();
    this.tabBar.bringIntoView(this.tabOf(name)!);
    this.tabBar.displaced();
  }

  /** Changes some members of the frame's view. No change of them moves the page. */
  showFrame(changes: Partial<FrameView>): void {
    const frame = { ...this.frame, ...changes };
    if (frame.logo !== this.frame.logo) this.logoId = this.stage.next();
    else if (isSame(frame, this.frame) && this.spoken === this.stage.language) return;
    this.spoken = this.stage.language;
    this.frame = frame;
    this.layOutHeader();
  }

  /** Fits the frame and the page to the screen. */
  layOut(): void {
    this.area = this.stage.desktop.senseport();
    this.layOutHeader();
    const tabsHeight = !this.tabBar.visible ? 0 : this.style.finger;
    const [tabs, body] = cut(this.promptRoom, 'bottom', tabsHeight);
    this.tabBar.area = tabs;
    this.tabBar.layOut();
    this.tabBar.bringIntoView(this.tabOf(this.current)!);
    for (const page of this.pages.values()) page.area = body;
    this.page.layOut();
    this.displaced();
  }

  protected backdrop(): Shape[] {
    const { theme } = this.stage;
    return [
      { kind: 'box', ...this.area, fill: theme.ground },
      { kind: 'box', ...this.header.area, fill: theme.card },
    ];
  }

  protected override contents(): Pick<Layer, 'shapes' | 'picture'> {
    const { logo } = this.frame;
    return { shapes: this.sketched().shapes, picture: logo && { id: this.logoId, picture: logo } };
  }

  private get style(): Style {
    return stylesFor(this.area)[0];
  }

  private sketched(): Sketch {
    if (this.sketch) return this.sketch;
    const sketch = new Sketch(this.stage.theme, this.style);
    if (this.frame.logo) sketch.add({ kind: 'image', picture: this.logoId, smooth: true, ...this.header.logo });
    this.header.draw(sketch);
    return (this.sketch = sketch);
  }

  private layOutHeader(): void {
    const { frame, style, banner, user, languages } = this;
    this.header = new Header(frame, user.text, this.area, style, this.stage.language);
    languages.cell = { area: this.header.languages, style };
    languages.visible = frame.languages !== undefined;
    this.sketch = undefined;
    banner.cell = { area: this.header.banner, style };
    user.cell = { area: this.header.user, style };
    this.actions.forEach((button, index) => (button.cell = { area: this.header.actions[index]!, style }));
    banner.visible = frame.banner.length > 0;
    user.visible = frame.user !== undefined;
    for (const part of [this, banner, user, languages]) part.repaint();
  }

  private addPage({ name, title = name, items }: PageDescription): void {
    const { scene } = this;
    const page = new Page(scene, name);
    const tab = new Tab(this, name);
    page.visible = false;
    tab.show({ label: title });
    scene.showOwn(page, this);
    scene.showOwn(tab, this.tabBar);
    scene.directory.add(tab);
    this.pages.set(name, page);
    this.tabBar.tabs.set(name, tab);
    page.nodes = items.map((item) => this.nodeOf(item, page));
  }

  private nodeOf(item: Item, page: Page): LayoutNode {
    if ('items' in item) return { ...item, nodes: item.items.map((each) => this.nodeOf(each, page)) };
    const widget = item.kind === 'region' ? this.addRegion(item, page) : this.addWidget(item, page);
    this.widgets.set(item, widget);
    return { kind: 'widget', widget, weight: item.weight };
  }

  private addWidget({ kind, name, view = {}, list }: WidgetItem, page: Page): Widget {
    const { scene } = this;
    const widget = new WIDGET_KINDS[kind](scene, name ?? `${kind} ${scene.next()}`);
    scene.showOwn(widget, page);
    if (name !== undefined) scene.directory.add(widget);
    widget.defined();
    widget.show(view);
    if (list && widget instanceof List) widget.showList(list);
    return widget;
  }

  private addRegion({ name, size, isDialog }: RegionItem, page: Page): Widget {
    const { scene } = this;
    const cell = new RegionCell(scene, `cell of ${name}`);
    scene.showOwn(cell, page);
    const region = asInstanceOf(FramedRegion, scene.add(isDialog ? 'dialog region' : 'graphical region', name, cell));
    cell.frame(region, size);
    region.defined();
    return cell;
  }
}

/** The texts of the widgets and the frames that show, as they were before they were wrapped. */
export function shownTextsIn(object: SceneObject): string[] {
  if (!object.isShown) return [];
  return [
    ...('shownTexts' in object ? (object.shownTexts as string[]) : []),
    ...[...object.children.values()].flatMap(shownTextsIn),
  ];
}
