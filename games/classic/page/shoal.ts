import * as createjs from 'kinora/createjs';
import { bakeFish } from './fish.js';

interface Swimmer {
  readonly sprite: createjs.Sprite;
  /** The fish's preferred distance from the middle of the shoal, and its speed in pixels per second. */
  readonly ring: number;
  readonly pace: number;
  speedX: number;
  speedY: number;
}

/** Fish that circle a point, which wanders unless it is lured. */
export class Shoal extends createjs.Container {
  readonly middle = new createjs.Point(400, 280);
  private readonly swimmers: Swimmer[] = [];
  private bait: createjs.Point | undefined;
  private seconds = 0;

  constructor(count: number, seed: number) {
    super();
    let state = (seed % 65536) + 1;
    const random = (): number => {
      state = (state * 48271) % 0x7fffffff;
      return state / 0x7fffffff;
    };
    const sheet = bakeFish();
    for (let index = 0; index < count; index++) {
      const nearness = index / count;
      const [ring, angle] = [70 + 210 * random() ** 1.3, random() * 2 * Math.PI];
      const sprite = new createjs.Sprite(sheet, index % 29 === 0 ? 'rose' : index % 11 === 0 ? 'gold' : 'silver');
      sprite.set({
        x: 400 + ring * Math.cos(angle),
        y: 280 + 0.7 * ring * Math.sin(angle),
        currentAnimationFrame: index % 8,
      });
      this.addChild(sprite.set({ scale: 0.4 + 0.6 * nearness ** 2, alpha: Math.min(1, 0.2 + nearness) }));
      const pace = 70 + 60 * random();
      this.swimmers.push({ sprite, ring, pace, speedX: -pace * Math.sin(angle), speedY: pace * Math.cos(angle) });
    }
    this.mouseEnabled = false;
    this.on('tick', ({ delta }: createjs.TickerEvent) => this.swim(delta / 1000));
  }

  lure(x: number, y: number): void {
    this.bait = new createjs.Point(x, y);
  }

  release(): void {
    this.bait = undefined;
  }

  startle(x: number, y: number): void {
    for (const swimmer of this.swimmers) {
      const [awayX, awayY] = [swimmer.sprite.x - x, swimmer.sprite.y - y];
      const distance = Math.hypot(awayX, awayY) || 1;
      const fright = Math.max(0, 800 - 2.5 * distance) / distance;
      swimmer.speedX += awayX * fright;
      swimmer.speedY += awayY * fright;
    }
  }

  private swim(dt: number): void {
    const { middle, bait } = this;
    this.seconds += dt;
    middle.x += ((bait?.x ?? 400 + 130 * Math.sin(this.seconds / 3)) - middle.x) * 2 * dt;
    middle.y += ((bait?.y ?? 280 + 50 * Math.sin(this.seconds / 2)) - middle.y) * 2 * dt;
    for (const swimmer of this.swimmers) {
      const { sprite, ring, pace } = swimmer;
      const outX = sprite.x - middle.x;
      const outY = (sprite.y - middle.y) / 0.7;
      const distance = Math.sqrt(outX * outX + outY * outY) || 1;
      const pull = Math.max(-2, Math.min(2, (distance - ring) / 40 + 0.3));
      swimmer.speedX += (((-outY - pull * outX) * pace) / distance - swimmer.speedX) * 3 * dt;
      swimmer.speedY += (((outX - pull * outY) * 0.7 * pace) / distance - swimmer.speedY) * 3 * dt;
      sprite.x += swimmer.speedX * dt;
      sprite.y += swimmer.speedY * dt;
      sprite.rotation = (Math.atan2(swimmer.speedY, swimmer.speedX) * 180) / Math.PI;
      // Keep the belly down, whichever way the fish swims.
      sprite.scaleY = swimmer.speedX < 0 ? -sprite.scaleX : sprite.scaleX;
    }
  }
}
