import { findByName, Shape, Transform, type World } from 'kinora';
import { Layout } from '../components.js';
import { box, COLORS, INSET, WIDTH } from '../look.js';
import { resizeRoom } from '../panels/room.js';

/** The last height is a minimum: that panel fills the rest of its column. */
const HEIGHTS = { Pads: 158, Mixer: 201, Limits: 166, Place: 183 };
const [HEADER, GAP, LARGEST_SCALE] = [44, 10, 1.6];

type Columns = readonly (readonly (keyof typeof HEIGHTS)[])[];
const ARRANGEMENTS: readonly Columns[] = [
  [['Pads', 'Mixer', 'Limits'], ['Place']],
  [
    ['Pads', 'Mixer'],
    ['Limits', 'Place'],
  ],
  [['Pads', 'Mixer', 'Limits', 'Place']],
];

function measure(columns: Columns, screen: World['viewport']) {
  const width = columns.length * (WIDTH + GAP) - GAP;
  const height = Math.max(
    ...columns.map((column) => column.reduce((sum, name) => sum + HEIGHTS[name] + GAP, HEADER - GAP)),
  );
  const scale = Math.min(screen.width / (width + 2 * GAP), screen.height / (height + GAP), LARGEST_SCALE);
  return { columns, width, height, scale };
}

/** Arranges the panels when the screen changes size. They are moved and not respawned, so the sound keeps playing. */
export function layOut(world: World): void {
  const [layout, screen] = [world.single(Layout), world.viewport];
  if (layout.width === screen.width && layout.height === screen.height) return;
  Object.assign(layout, screen);
  // Choose the first arrangement that needs almost no shrinking, or else the one that ends up largest.
  const fits = ARRANGEMENTS.map((columns) => measure(columns, screen));
  const { columns, width, height, scale } =
    fits.find((fit) => fit.scale >= 0.9) ?? fits.reduce((best, fit) => (fit.scale > best.scale ? fit : best));

  const root = findByName(world, 'desk');
  world.set(root, Transform, { scaleX: scale, scaleY: scale });
  world.teleport(
    root,
    Math.round((screen.width - width * scale) / 2),
    Math.round((screen.height - (height + GAP) * scale) / 2),
  );
  world.set(findByName(world, 'advice'), Transform, { x: width - INSET });
  for (const [index, column] of columns.entries()) {
    let y = HEADER;
    for (const name of column) {
      const [panel, own] = [findByName(world, name), name === 'Place' ? height - y : HEIGHTS[name]];
      world.set(panel, Transform, { x: index * (WIDTH + GAP), y });
      world.set(panel, Shape, { path: box(WIDTH, own, 14, COLORS.panel) });
      if (name === 'Place') resizeRoom(world, own);
      y += own + GAP;
    }
  }
}
