import { defineScene, type Texture, type World } from 'kinora';

/** Hundreds of entities may play the same sound in one step, so each sound has a voice limit. */
const effect = (name: string, limit = 2) => ({ src: `assets/${name}.wav`, type: 'sound', limit }) as const;

/** Every scene lists these files, so any system can ask for `world.assets(library)`. */
export const library = defineScene({
  assets: {
    art: { src: 'assets/art.json', type: 'atlas' },
    floor: 'assets/floor.webp',
    music: 'assets/music.wav',
    battle: 'assets/battle.wav',
    shot: effect('shot'),
    pop: effect('pop'),
    pearl: effect('pearl'),
    sonar: effect('sonar'),
    blast: effect('blast'),
    dash: effect('dash'),
    hurt: effect('hurt'),
    upgrade: effect('upgrade'),
    blip: effect('blip'),
    alarm: effect('alarm'),
    roar: effect('roar'),
    won: effect('won'),
    lost: effect('lost'),
  },
});

export const frameOf = (world: World, name: string): Texture => world.assets(library).art.frame(name);
