import type { Container } from 'pixi.js';
import type { LayerUpdate, Patch, Screen, ScreenLayer } from '../main/scene/contract';
import type { Area } from './area';
import { Damage } from './damage';
import { Layer } from './layer';
import type { Pictures } from './marks';
import type { DecodedPicture } from './marks/pictures';
import { Rasters } from './rasters';

const SCREEN: ScreenLayer = 0;

/** The renderer's copy of the scene: a tree of layers, in device pixels from the panel's upper left corner. */
export class LayerTree {
  readonly damage = new Damage();
  screen?: Screen;
  /** The height of the banner's strip, below the screen. */
  strip = 0;

  private readonly rasters = new Rasters();
  private readonly root = new Layer(this.rasters, this.damage);
  private readonly layers = new Map<number, Layer>();
  private readonly pictures = new Map<number, DecodedPicture>();
  private readonly changed = new Set<Layer>();
  private readonly unordered = new Set<Layer>();
  private scale = 1;

  get container(): Container {
    return this.root.container;
  }

  /** Takes a patch, and those of its pictures that could be decoded. Nothing shows until `layOut`. */
  apply(patch: Patch, decoded: Pictures): void {
    if (patch.screen) this.startAfresh(patch.screen);
    if (patch.screen || patch.strip !== undefined) this.setStrip(patch.strip ?? 0);
    for (const { id } of patch.pictures ?? []) this.setPicture(id, decoded.get(id));
    for (const update of patch.layers ?? []) this.updateLayer(update);
    for (const id of patch.removedLayers ?? []) this.removeLayer(id);
    for (const id of patch.removedPictures ?? []) this.setPicture(id, undefined);
  }

  /** Brings the PixiJS objects up to date, at this many device pixels to a pixel of the grid. */
  layOut(scale: number): void {
    if (scale !== this.scale) for (const layer of [this.root, ...this.layers.values()]) this.invalidate(layer);
    this.scale = scale;
    for (const layer of this.unordered) layer.restack();
    for (const layer of [...this.changed].sort((a, b) => a.depth - b.depth)) layer.layOut(scale, this.pictures);
    this.unordered.clear();
    this.changed.clear();
    this.rasters.sweep();
  }

  /** Makes the next drawing skip the marks outside the area. */
  cull(area: Area): void {
    this.root.cull(area);
  }

  private invalidate(layer: Layer): void {
    layer.invalidate();
    this.changed.add(layer);
  }

  private startAfresh(screen: Screen): void {
    for (const id of this.layers.keys()) this.removeLayer(id);
    this.pictures.clear();
    this.screen = screen;
  }

  private setStrip(strip: number): void {
    const { width, height } = this.screen!;
    this.strip = strip;
    this.root.clip = { x: 0, y: 0, width, height: height + strip };
    this.changed.add(this.root);
  }

  private setPicture(id: number, picture: DecodedPicture | undefined): void {
    if (picture) this.pictures.set(id, picture);
    else this.pictures.delete(id);
    for (const layer of this.layers.values()) if (layer.shows(id)) this.invalidate(layer);
  }

  private updateLayer(update: LayerUpdate): void {
    const parent = update.parent === SCREEN ? this.root : this.layers.get(update.parent);
    if (!parent) throw new Error(`layer ${update.id} came before its parent, layer ${update.parent}`);
    const layer = this.layers.get(update.id) ?? new Layer(this.rasters, this.damage);
    this.layers.set(update.id, layer);
    if (layer.parent !== parent || layer.priority !== update.priority || layer.stamp !== update.stamp) {
      this.damage.add(layer.extent);
      this.unordered.add(parent);
    }
    if (layer.parent !== parent) layer.moveTo(parent);
    layer.update(update);
    this.changed.add(layer);
  }

  private removeLayer(id: number): void {
    const layer = this.layers.get(id);
    if (!layer) return;
    layer.destroy();
    this.layers.delete(id);
    this.changed.delete(layer);
    this.unordered.delete(layer);
  }
}
