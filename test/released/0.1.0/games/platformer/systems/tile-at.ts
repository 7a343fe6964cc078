import { getTile, type MapTile, type World } from 'kinora';
import { Stage } from '../components.js';

export const CELL = 16;

export const tileAt = (world: World, x: number, y: number): MapTile | null =>
  getTile(world, world.single(Stage).ground, Math.floor(x / CELL), Math.floor(y / CELL));

export const isSolidAt = (world: World, x: number, y: number): boolean =>
  tileAt(world, x, y)?.properties.solid === true;
