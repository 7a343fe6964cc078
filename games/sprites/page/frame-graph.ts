const FRAMES = 140;
const SIXTY_A_SECOND = 1000 / 60;

/** Charts the latest frames: the time from one to the next, and the part of it spent stepping and drawing. */
export class FrameGraph {
  readonly #pen: CanvasRenderingContext2D;
  readonly #frames: { whole: number; work: number }[] = [];

  constructor(canvas: HTMLCanvasElement) {
    this.#pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** The median of the latest work times, in milliseconds. */
  get medianWork(): number {
    const latest = this.#frames.slice(-30).map(({ work }) => work);
    return latest.sort((one, other) => one - other)[latest.length >> 1] ?? 0;
  }

  add(whole: number, work: number): void {
    if (this.#frames.push({ whole, work }) > FRAMES) this.#frames.shift();
  }

  draw(): void {
    const pen = this.#pen;
    const { width, height } = pen.canvas;
    const longest = Math.min(250, Math.max(2 * SIXTY_A_SECOND, ...this.#frames.map(({ whole }) => whole)));
    const [across, up] = [width / FRAMES, (0.95 * height) / longest];
    pen.clearRect(0, 0, width, height);
    for (const [part, color] of [['whole', '#39418a'] as const, ['work', '#5fe39a'] as const]) {
      pen.fillStyle = color;
      for (const [index, frame] of this.#frames.entries())
        pen.fillRect(index * across, height, across, -frame[part] * up);
    }
    pen.fillStyle = '#ffe066';
    pen.fillRect(0, height - SIXTY_A_SECOND * up, width, 2);
  }
}
