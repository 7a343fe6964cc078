// What the manual's examples take for granted. This file is type-checked along with them.

import type { BaseGame, Entity, Renderer, Scene, World } from 'kinora';
import * as kinora from 'kinora';

const { Body, defineComponent, defineScene, f32, path, Sprite, Transform } = kinora;

/** A function for each name, so that a misspelt one is a type error. */
const each = <Name extends string, Value>(names: readonly Name[], make: () => Value) =>
  Object.fromEntries(names.map((name) => [name, make()])) as Record<Name, Value>;

const scene = defineScene({
  name: 'props',
  assets: {
    hero: 'hero.png',
    puff: 'hero.png',
    dot: 'hero.png',
    ui: { src: 'hero.json', type: 'atlas' },
    creak: 'hum.ogg',
    map: 'maps/one.tmx',
    project: 'project.ldtk',
  },
});

export async function createProps<Game extends BaseGame>(
  create: (options: { scene: Scene; record: true }) => Promise<Game>,
) {
  const game = await create({ scene, record: true });
  const text = JSON.stringify(game.recording());
  const { world } = game;
  const assets = world.assets(scene);
  const actor = () => world.spawn(Transform(), Sprite({ texture: assets.dot }), Body());
  const nothing = (_world: World, _value?: unknown, _more?: unknown): void => {};
  const builder = kinora.createAtlasBuilder();
  builder.addFrame(path().circle(0, 0, 4).fill('gold'));
  kinora.spawnMap(world, assets.map);
  const controls = kinora.defineControls({ actions: { jump: ['Space'] } });
  const Hero = defineComponent('Hero');
  world.spawn(Transform(), Hero(), kinora.Input({ controls }), kinora.Touching());
  world.single(defineComponent('Crowd', { size: f32() }));
  return {
    ...{
      game,
      world,
      scene,
      assets,
      text,
      builder,
      controls,
      Hero,
      ui: assets.ui,
      creak: assets.creak,
      map: assets.map,
    },
    ...each(
      [
        'hero',
        'first',
        'second',
        'coin',
        'chest',
        'squad',
        'soldier',
        'seaView',
        'photo',
        'rocket',
        'ship',
        'door',
        'enemy',
      ],
      actor,
    ),
    ...each(['hills', 'plain', 'lit', 'sunk', 'sheet', 'v', 'bumps'], () => assets.hero),
    ...each(['star', 'post', 'halo'], () => path().star(0, 0, 10).fill('gold')),
    ...each(['wound', 'open', 'jump', 'steer', 'move'], () => nothing),
    ...each(['x', 'y', 'left', 'top', 'WALLS', 'ENEMIES'], () => 1),
    ...each(['toX', 'toY', 'width', 'height'], () => 50),
    Bullet: defineComponent('Bullet'),
    Coin: defineComponent('Coin', { worth: f32() }),
    Records: kinora.defineSave('star-hopper', 'records', { bestTime: kinora.f64() }),
    butterfly: kinora.defineTimeline((timeline) =>
      timeline
        .child('wing', [Sprite({ texture: assets.dot })])
        .label('flap')
        .wait(0.2),
    ),
    spawnPlayer: (): Entity => actor(),
    onProgress: (_share: number): void => {},
    signal: new AbortController().signal,
    counter: { value: 0 },
    slider: { valueAsNumber: 5 },
    get element() {
      return Object.assign(document.body.appendChild(document.createElement('p')), { id: 'instructions' });
    },
  };
}

/** Puts what an example has defined to work: scenes are started, systems are run, and a renderer is drawn with. */
export async function exercise(game: BaseGame, defined: readonly unknown[]): Promise<void> {
  const warnings: string[] = [];
  game.on('warning', (message) => warnings.push(message));
  const play = async () => {
    for (let left = 30; left > 0; await game.ready()) left -= game.step(left);
    game.render();
  };
  await play();
  for (const value of defined as (Scene & Renderer & BaseGame & ((world: World, dt: number) => void))[]) {
    if (typeof value === 'function' && /^function \w+\(world/.test(String(value))) value(game.world, 1);
    else if (value?.systems) game.world.scenes.switch(value);
    else if (typeof value?.draw === 'function' && typeof value.name === 'string')
      await (game as kinora.Game).setRenderer(value);
    else if (value?.destroy) value.destroy();
    await play();
  }
  game.destroy();
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
}
