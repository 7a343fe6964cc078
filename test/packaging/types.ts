// This file is compiled against the package's declarations, and never run. It fails to compile if a type is wrong.
import {
  Animation,
  Asset,
  type AssetFor,
  type BaseGameOptions,
  bool,
  createAtlasBuilder,
  defineComponent,
  defineControls,
  defineEvent,
  defineScene,
  defineTimeline,
  Emitter,
  type EventOf,
  emit,
  f32,
  type GameOptions,
  on,
  type PathLayer,
  path,
  playSound,
  playTimeline,
  readInput,
  Sprite,
  shaderFilter,
  shortWay,
  string,
  type TextureSource,
  type TileMap,
  Transform,
  tween,
} from 'kinora';
import type { default as createjs, SpriteSheetGrid, TweenLabel } from 'kinora/createjs';
import { createHeadlessGame, createLoader } from 'kinora/node';

const Ship = defineComponent('Ship', { speed: f32(), docked: bool(), mood: string<'calm' | 'cross'>('calm') });
const controls = defineControls({ actions: { fire: ['Space'] } });
const scene = defineScene({ assets: { hull: 'hull.png', hum: 'hum.ogg' } });
const { world } = await createHeadlessGame({ scene });
const { hull, hum } = world.assets(scene);

world.columns(Ship).speed satisfies Float32Array;
world.get(world.spawn(Ship({ mood: 'cross' }), Sprite({ texture: hull })), Ship).docked satisfies boolean;
playSound(world, hum);

// @ts-expect-error there is no such field
Ship({ sped: 1 });
// @ts-expect-error there is no such mood
world.set(1, Ship, { mood: 'glad' });
// @ts-expect-error a sound is not a texture
Sprite({ texture: hum });
// @ts-expect-error there is no such asset
world.assets(scene).keel;
// @ts-expect-error a boolean cannot be tweened
tween(world, 1, Ship).to({ docked: true }, 1);
// @ts-expect-error there is no such action
readInput(world, controls).held('jump');

const Hurt = defineEvent<{ damage: number }>('hurt');
on(world, 1, Hurt, (_, { detail }) => detail.damage satisfies number);
on(world, 1, 'drag', (_, { deltaX }) => deltaX satisfies number);
new Emitter<{ saved: string }>().on('saved', (name) => name satisfies string);
// @ts-expect-error there is no such event
on(world, 1, 'clik', () => {});
// @ts-expect-error this event needs its detail
emit(world, 1, Hurt);
// @ts-expect-error this event carries a string
new Emitter<{ saved: string }>().emit('saved', 1);

tween(world, 1, Transform, { yoyo: true }).to({ rotation: shortWay(1) }, 1).finished satisfies Promise<boolean>;
tween(world, { score: 0 })
  .to({ score: 9 }, 1)
  .call((_, { score }) => score satisfies number);
tween(world, document.body).to({ opacity: 0, width: '10px' }, 1);
const clip = defineTimeline((timeline) => timeline.label('go').tween('hull', Ship).to({ speed: 2 }, 1));
playTimeline(world, 1, clip).play('go').label satisfies string;
Animation({ atlas: createAtlasBuilder().build(), name: 'go' });
on(world, 1, 'animationframe', (_, { detail }) => detail.frame satisfies number);
// @ts-expect-error the object has no such property
tween(world, { score: 0 }).to({ scor: 9 }, 1);
// @ts-expect-error there is no such field
defineTimeline((timeline) => timeline.tween('hull', Ship).to({ sped: 2 }, 1));

const files = defineScene({
  assets: {
    hero: { src: 'hero.json', type: 'atlas' },
    title: 'Lato.WOFF2',
    words: { src: 'words.txt', reshape: (text: string) => text.split(' ') },
    size: { src: 'a.own', read: (file) => file.bytes.length },
    made: async ({ load }) => (await load('a.png')).width,
    level: 'level.json',
    cave: 'cave.tmx',
  },
});
const { hero, title, words, size, made, level } = world.assets(files);
[hero.frame(0).width, title.at(9).length, words[0].length, size, made] satisfies number[];
// @ts-expect-error the type of a JSON file depends on its content
level.width;
const [image, bytes] = await createLoader().loadAll(['a.png', { src: 'b', type: 'binary' }]);
[image.width, bytes.byteLength] satisfies number[];
world.assets(files).cave.tile('Rock').id satisfies number;

// A program can name the types that public signatures mention.
const commonOptions: BaseGameOptions = { scene, seed: 1 };
commonOptions satisfies GameOptions;
hull satisfies AssetFor<'hull.png'>;
hull.source satisfies TextureSource;
path().layers satisfies readonly PathLayer[];
on(world, 1, 'drag', (_, event: EventOf<'drag'>) => event.deltaX satisfies number);
declare const oldTimeline: InstanceType<typeof createjs.Timeline>;
oldTimeline.getLabels() satisfies TweenLabel[];
({ width: 16, height: 16 }) satisfies SpriteSheetGrid;

// A third party can add an asset type.
declare class Wind extends Asset {
  readonly strength: number;
}
declare module 'kinora' {
  interface AssetByType {
    'acme.wind': Wind;
  }
}
const weather = defineScene({
  assets: { gale: { src: 'gale.json', type: 'acme.wind' }, coast: { src: 'coast.json', type: 'tileMap' } },
});
world.assets(weather).gale.strength satisfies number;
world.assets(weather).coast satisfies TileMap;
(await createLoader().load({ src: 'gale.json', type: 'acme.wind' })) satisfies Wind;
// @ts-expect-error a Wind has no such member
world.assets(weather).gale.direction;
// @ts-expect-error nobody has added this type
defineScene({ assets: { rain: { src: 'rain.json', type: 'acme.rain' } } });

// A shader's uniforms and its component's fields are typed by the initial values.
const ripple = shaderFilter({
  glsl: '',
  uniforms: { reach: 2, center: [0, 0], glow: 'red', map: null, steps: { type: 'int[]', value: [1, 2] } },
  padding: ({ reach }) => reach,
  apply: (_pixels, _place, { glow, time }) => [glow, time] satisfies number[],
});
ripple.with({ reach: 3, center: [1, 2], glow: 0xff00ff, map: hull, steps: [3, 4] }).uniforms.center[1] satisfies number;
// @ts-expect-error no such uniform
ripple.with({ raech: 3 });
// @ts-expect-error a vec2 has two numbers
ripple.with({ center: [1, 2, 3] });
const Ripple = ripple.toComponent('Ripple');
Ripple({ reach: 1, centerY: 2, glow: 'blue', map: hull, steps: [5, 6] });
world.columns(Ripple).centerX satisfies Float32Array;
// @ts-expect-error a vec2 has no third axis
Ripple({ centerZ: 1 });
