// Despite its name, this module lets PixiJS run without `eval`.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, CanvasRenderer, type Container, type Renderer, Ticker, WebGLRenderer } from 'pixi.js';
import { type Area, heightOf, widthOf } from './area';

/** The canvas, and the PixiJS renderer that draws on it: WebGL on a GPU, else a plain 2D canvas. */
export class Surface {
  private constructor(private readonly renderer: Renderer) {}

  static async open(canvas: HTMLCanvasElement): Promise<Surface> {
    for (const ticker of [Ticker.system, Ticker.shared]) {
      ticker.autoStart = false;
      ticker.stop();
    }
    const renderer = await autoDetectRenderer({
      canvas,
      preference: ['webgl', 'canvas'],
      // WebGL that is emulated in software is several times slower than a 2D canvas.
      failIfMajorPerformanceCaveat: true,
      background: 0x000000,
      resolution: 1,
      // A frame draws only what changed, over the last one.
      preserveDrawingBuffer: true,
      // Leaves out PixiJS's own event handling and accessibility layer.
      skipExtensionImports: true,
    });
    return new Surface(renderer);
  }

  resize(width: number, height: number): void {
    this.renderer.resize(width, height);
  }

  /** Draws one area of the canvas, and leaves the rest as it is. */
  draw(container: Container, area: Area): void {
    // PixiJS tidies its tables on this ticker's beat. Nothing piles up between drawings, so a beat for each will do.
    Ticker.system.update();
    const { renderer } = this;
    if (renderer instanceof WebGLRenderer) {
      renderer.gl.enable(renderer.gl.SCISSOR_TEST);
      renderer.gl.scissor(area.left, renderer.height - area.bottom, widthOf(area), heightOf(area));
      renderer.render(container);
    } else if (renderer instanceof CanvasRenderer) {
      const context = renderer.canvasContext.rootContext;
      context.save();
      context.resetTransform();
      context.beginPath();
      context.rect(area.left, area.top, widthOf(area), heightOf(area));
      context.clip();
      renderer.render(container);
      context.restore();
    }
  }
}
