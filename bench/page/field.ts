// The scene that every contestant draws: sprites that drift, bounce off the edges and turn.
export const WIDTH = 800;
export const HEIGHT = 600;
export const BACKGROUND = 0x101820;
export const SIZE = 16;
/** The animated workload's image is a strip of frames, and each is shown for some steps. */
export const STRIP = { frames: 4, steps: 5 };

/** Speeds are for one step. All are whole 256ths, so that 32-bit and 64-bit sums come out the same. */
export interface Mover {
  readonly index: number;
  x: number;
  y: number;
  rotation: number;
  speedX: number;
  speedY: number;
  spin: number;
}

/**
 * `'labelled'` adds a score that changes in each frame, and a few shapes. `'shapes'` has stars in place of sprites.
 * In `'animated'`, each sprite goes through a strip of frames, from a time of its own.
 * The maps have no sprites, and take only their size from the count.
 */
export type Workload = 'sprites' | 'labelled' | 'shapes' | 'animated' | 'smallMap' | 'largeMap';

export interface Star {
  /** x, y, x, y and so on. */
  readonly points: readonly number[];
  readonly fill: string;
}

export const STAR_OUTLINE = '#000';
/** Where the labelled workload has a panel, and its colour. */
export const PANEL = { x: 10, y: 10, width: 190, height: 44, color: 0x283c78 };

/** Each mover has a star of its own, so that no engine can draw one and use it for the rest. */
export function starOf(index: number): Star {
  const corners = 2 * (4 + (index % 4));
  const points = Array.from({ length: corners }, (_, corner) => {
    const radius = (7 + ((index * 0.618) % 3)) * (corner % 2 ? 0.55 : 1);
    return [radius * Math.sin((2 * Math.PI * corner) / corners), -radius * Math.cos((2 * Math.PI * corner) / corners)];
  }).flat();
  return { points, fill: `hsl(${(index * 47) % 360}, 80%, 60%)` };
}

export function frameOf(index: number, steps: number): number {
  return Math.floor((index + steps) / STRIP.steps) % STRIP.frames;
}

export interface Field {
  readonly workload: Workload;
  readonly image: HTMLCanvasElement;
  readonly movers: Mover[];
}

/** A disc with a soft rim and four colours, so that a wrong place or angle shows. Its corners are clear. */
function drawImage(frames: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: frames * SIZE, height: SIZE });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let frame = 0; frame < frames; frame++) {
    const middle = (frame + 0.5) * SIZE;
    const colors = context.createConicGradient((2 * Math.PI * frame) / frames, middle, SIZE / 2);
    for (const [index, color] of ['#f43', '#fd3', '#2c8', '#38f', '#f43'].entries())
      colors.addColorStop(index / 4, color);
    context.fillStyle = colors;
    context.beginPath();
    context.arc(middle, SIZE / 2, SIZE / 2 - 0.5, 0, 2 * Math.PI);
    context.fill();
  }
  return canvas;
}

export function createField(count: number, workload: Workload): Field {
  let state = 1;
  const between = (least: number, most: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return Math.round((least + ((most - least) * state) / 0x7fffffff) * 256) / 256;
  };
  const movers = Array.from({ length: count }, (_, index) => ({
    index,
    x: between(0, WIDTH),
    y: between(0, HEIGHT),
    rotation: between(0, 6),
    speedX: between(-2, 2),
    speedY: between(-2, 2),
    spin: between(0.01, 0.1),
  }));
  return { workload, image: drawImage(workload === 'animated' ? STRIP.frames : 1), movers };
}

export function move(mover: Mover): void {
  mover.x += mover.speedX;
  mover.y += mover.speedY;
  mover.rotation += mover.spin;
  if (mover.x < 0 || mover.x > WIDTH) mover.speedX = -mover.speedX;
  if (mover.y < 0 || mover.y > HEIGHT) mover.speedY = -mover.speedY;
}
