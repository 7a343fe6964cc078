import {
  Accessible,
  clamp,
  type Entity,
  lerp,
  path,
  type Rectangle,
  Shape,
  type TimelineBuilder,
  Transform,
  type World,
} from 'kinora';
import { Dot } from './components.js';
import { type Curve, SECONDS } from './curves.js';
import { COLORS, caption } from './look.js';

const SAMPLES = 240;

/** Spawns an ease's plot and rail. The timeline moves a bead along the plot and a dot up the rail. */
export function spawnCard(
  world: World,
  timeline: TimelineBuilder,
  { name, ease, color }: Curve,
  area: Rectangle,
): void {
  const { width, height } = area;
  const type = Math.round(clamp(Math.min(width / 10, height / 6), 11, 16));
  const margin = clamp(height / 9, 6, 14);
  const radius = clamp(height / 15, 4, 8);
  const [left, rail] = [margin + 2, width - margin - radius];
  const right = rail - 2 * radius - 4;
  const [top, bottom] = [type + 1.7 * margin, height - margin];

  // An ease that overshoots is drawn smaller, so that all of it fits.
  const amounts = Array.from({ length: SAMPLES + 1 }, (_, sample) => ease(sample / SAMPLES));
  const [min, max] = [Math.min(...amounts), Math.max(...amounts)];
  const yOf = (amount: number): number => lerp(bottom, top, (amount - min) / (max - min));
  const points = amounts.flatMap((amount, sample) => [lerp(left, right, sample / SAMPLES), yOf(amount)]);
  const [start, end] = [yOf(0), yOf(1)];
  const plot = path()
    .rect(0, 0, width, height, 8)
    .fill(COLORS.card)
    .svg(`M${left} ${start}H${right}M${left} ${end}H${right}`)
    .stroke(COLORS.line, { dash: [2, 3] })
    .svg(`M${rail} ${start}V${end}`)
    .stroke(COLORS.line, { width: 3, cap: 'round' })
    .svg(`M${points.join(' ')}`)
    .stroke(color, { width: 2, cap: 'round', join: 'round' });

  const card = world.spawn(Transform({ x: area.x, y: area.y }), Shape({ path: plot }));
  const add = (...values: Parameters<World['spawn']>): Entity => {
    const child = world.spawn(...values);
    world.setParent(child, card);
    return child;
  };
  add(
    Transform({ x: left, y: Math.round(0.6 * (margin + type)) }),
    caption(name, type, { maxWidth: width - 2 * left }),
    Accessible({ role: '' }),
  );
  const bead = add(
    Transform({ x: left, y: start }),
    Shape({
      path: path()
        .circle(0, 0, 0.55 * radius)
        .fill('white'),
    }),
  );
  const dot = add(
    Transform({ x: rail, y: start }),
    Shape({ path: path().circle(0, 0, radius).fill(color) }),
    Dot({ ease: name }),
  );
  timeline.tween(bead, Transform, { at: 0 }).to({ x: right }, SECONDS);
  timeline.tween([bead, dot], Transform, { at: 0 }).to({ y: end }, SECONDS, ease);
}
