// Writes the Tiled maps from the plans. It overwrites any changes that were made to them in Tiled.
import { THEMES } from './art/themes.mjs';
import { groundAt, objectAt, poolAt, readPlan, trimAt } from './maps/plan.mjs';
import { FIRST, lookOf, saveObjectTilesets, saveTerrain } from './maps/tilesets.mjs';
import { element, properties, saveXml } from './maps/xml.mjs';

const [VIEW_WIDTH, VIEW_HEIGHT] = [384, 216];
const SCENERY = { sky: 0, far: 0.1, middle: 0.25, near: 0.5 };

function saveMap(name, { title, plan: planName = name, theme = name, signs = [] }) {
  const plan = readPlan(planName);
  const { width, height } = plan;
  const grid = (cellAt) =>
    Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => cellAt(plan, x, y, signs)));
  const offsety = 16 * height - VIEW_HEIGHT;
  let id = 0;
  const scenery = Object.entries(SCENERY).map(([layer, parallax], index) =>
    element(
      'imagelayer',
      { id: ++id, name: layer, offsetx: 0, offsety, parallaxx: parallax, parallaxy: parallax, repeatx: 1 },
      element('image', { source: `${theme}-${index}.png`, width: VIEW_WIDTH, height: VIEW_HEIGHT }),
    ),
  );
  const tiles = (layer, tileAt) => {
    const rows = grid(tileAt).map((row) => row.map((tile) => (tile === undefined ? 0 : FIRST.terrain + tile)));
    return element(
      'layer',
      { id: ++id, name: layer, width, height },
      element('data', { encoding: 'csv' }, rows.join(',\n')),
    );
  };
  const things = grid(objectAt).flat().filter(Boolean);
  const objects = things.map(({ type, x, y, values }, index) =>
    element('object', { id: index + 1, ...lookOf(type), x, y }, properties(values)),
  );
  const layers = [
    scenery,
    tiles('trim', trimAt),
    tiles('ground', groundAt),
    element('objectgroup', { id: ++id, name: 'things' }, objects),
    tiles('pools', poolAt),
  ];
  const shape = {
    orientation: 'orthogonal',
    renderorder: 'right-down',
    width,
    height,
    tilewidth: 16,
    tileheight: 16,
    infinite: 0,
  };
  const origin = { parallaxoriginx: VIEW_WIDTH / 2, parallaxoriginy: offsety + VIEW_HEIGHT / 2 };
  const tilesets = Object.entries(FIRST).map(([set, firstgid]) =>
    element('tileset', { firstgid, source: `${set === 'terrain' ? theme : set}.tsx` }),
  );
  const head = {
    version: '1.8',
    ...shape,
    ...origin,
    backgroundcolor: THEMES[theme].sky[0],
    nextlayerid: id + 1,
    nextobjectid: things.length + 1,
  };
  saveXml(`${name}.tmx`, element('map', head, properties({ title }), tilesets, layers));
}

for (const theme of Object.keys(THEMES)) saveTerrain(theme);
saveObjectTilesets();
saveMap('meadow', {
  title: 'Clover Meadow',
  signs: [
    'Home is over the mountain.',
    'Hold jump to go higher.',
    'Land on beetles. Never on burrs!',
    'Toadstools are springy.',
    'Lanterns keep your place.',
  ],
});
saveMap('cave', { title: 'Glimmer Caves', signs: ['Cracked stone will not wait.'] });
saveMap('peak', { title: 'Aurora Peak' });
saveMap('dawn', { title: 'Foxglow', plan: 'home', theme: 'meadow' });
saveMap('dusk', { title: 'Home at last!', plan: 'home', theme: 'peak' });
