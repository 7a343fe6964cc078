import { defineScene } from 'kinora';

const dense = (name: string) => ({ src: `assets/${name}.png`, type: 'image', density: 2 }) as const;

/** Every scene lists these files, so any system can ask for `world.assets(library)`. */
export const library = defineScene({
  assets: {
    sky: 'assets/sky.png',
    walls: dense('walls'),
    brick: dense('brick'),
    armour: dense('armour'),
    cracked: dense('cracked'),
    tile: dense('tile'),
    paddle: dense('paddle'),
    widePaddle: dense('wide-paddle'),
    ball: dense('ball'),
    dot: dense('dot'),
    square: dense('square'),
    heart: dense('heart'),
    wide: dense('gift-wide'),
    split: dense('gift-split'),
    life: dense('gift-life'),
    pause: dense('pause'),
    soundOn: dense('sound-on'),
    soundOff: dense('sound-off'),
    panel: dense('panel'),
    bounce: 'assets/bounce.wav',
    wall: 'assets/wall.wav',
    break: 'assets/break.wav',
    clang: 'assets/clang.wav',
    gift: 'assets/gift.wav',
    miss: 'assets/miss.wav',
    cleared: 'assets/cleared.wav',
    won: 'assets/won.wav',
    lost: 'assets/lost.wav',
  },
});
