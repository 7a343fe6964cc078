import { CAST_COLUMNS, CAST_FRAMES, CELL } from '../art/cast.mjs';
import { COLUMNS, TILES } from '../art/terrain.mjs';
import { element, properties, saveXml } from './xml.mjs';

const TERRAIN_ROWS = 5;
/** The first id that a map gives to each of its tilesets. */
export const FIRST = { terrain: 1, cast: 101, props: 201 };
const CAST_TYPES = ['fox', 'beetle', 'burr', 'bat', 'firefly', 'toadstool', 'lantern', 'sign'];
const PROPS = { den: [64, 64], raft: [50, 10] };

const frameOf = (type) => CAST_FRAMES.findIndex(({ animation }) => animation === (type === 'fox' ? 'idle' : type));
const span = (first, count) => Array.from({ length: count }, (_, index) => first + index);

/** The tile that stands for a type of object in Tiled. */
export function lookOf(type) {
  const [width, height] = PROPS[type] ?? [CELL, CELL];
  return {
    gid: PROPS[type] ? FIRST.props + Object.keys(PROPS).indexOf(type) : FIRST.cast + frameOf(type),
    width,
    height,
  };
}

function saveSheet(file, name, size, columns, rows, tiles, more) {
  const shape = { tilewidth: size, tileheight: size, tilecount: columns * rows, columns };
  const image = element('image', { source: `${name}.png`, width: columns * size, height: rows * size });
  saveXml(file, element('tileset', { version: '1.8', name, ...shape, ...more }, image, tiles));
}

export function saveTerrain(theme) {
  const ripple = span(TILES.surface, 4).map((tileid) => element('frame', { tileid, duration: 160 }));
  saveSheet(`${theme}.tsx`, theme, 16, COLUMNS, TERRAIN_ROWS, [
    span(TILES.ground, TILES.plank).map((id) => element('tile', { id }, properties({ solid: true }))),
    span(TILES.plank, 3).map((id) => element('tile', { id }, properties({ oneWay: true }))),
    element('tile', { id: TILES.crumbling, type: 'crumbling' }, properties({ solid: true })),
    element('tile', { id: TILES.spikes, type: 'spikes' }),
    element('tile', { id: TILES.surface, type: 'pool' }, element('animation', {}, ripple)),
    element('tile', { id: TILES.pool, type: 'pool' }),
  ]);
}

export function saveObjectTilesets() {
  const tiles = CAST_TYPES.map((type) => element('tile', { id: frameOf(type), type }));
  saveSheet('cast.tsx', 'cast', CELL, CAST_COLUMNS, Math.ceil(CAST_FRAMES.length / CAST_COLUMNS), tiles, {
    objectalignment: 'bottom',
  });
  const props = Object.entries(PROPS).map(([type, [width, height]], id) =>
    element('tile', { id, type }, element('image', { source: `${type}.png`, width, height })),
  );
  const shape = { tilewidth: 64, tileheight: 64, tilecount: props.length, columns: 0, objectalignment: 'bottom' };
  saveXml('props.tsx', element('tileset', { version: '1.8', name: 'props', ...shape }, props));
}
