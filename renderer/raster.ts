import { CanvasSource, Texture } from 'pixi.js';

/**
 * A canvas to paint on, with the texture that shows it. PixiJS remembers the id of every texture that it has ever
 * batched, so a raster that is no longer needed is emptied and used again.
 */
export class Raster {
  readonly texture: Texture;
  readonly context: CanvasRenderingContext2D;

  constructor() {
    const canvas = document.createElement('canvas');
    // This option keeps the canvas in ordinary memory, which suits many small ones.
    this.context = canvas.getContext('2d', { willReadFrequently: true })!;
    const source = new CanvasSource({ resource: canvas, resolution: 1, scaleMode: 'nearest' });
    this.texture = new Texture({ source, dynamic: true });
  }

  blank(width: number, height: number): this {
    this.texture.source.resize(width, height);
    this.context.reset();
    return this;
  }

  empty(): void {
    this.texture.source.unload();
    this.texture.source.resize(1, 1);
  }
}
