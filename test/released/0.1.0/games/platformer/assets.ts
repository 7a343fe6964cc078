import { defineScene } from 'kinora';

const music = (name: string) => ({ src: `assets/${name}.wav`, type: 'sound', bus: 'music' }) as const;

/** Every scene lists these files, so any system can ask for `world.assets(library)`. */
export const library = defineScene({
  assets: {
    dawn: 'assets/dawn.tmx',
    meadow: 'assets/meadow.tmx',
    cave: 'assets/cave.tmx',
    peak: 'assets/peak.tmx',
    dusk: 'assets/dusk.tmx',
    cast: { src: 'assets/cast.json', type: 'atlas' },
    font: 'assets/font.fnt',
    glow: 'assets/glow.png',
    dot: 'assets/dot.png',
    meadowTune: music('meadow'),
    caveTune: music('cave'),
    peakTune: music('peak'),
    jump: 'assets/jump.wav',
    land: 'assets/land.wav',
    catch: 'assets/catch.wav',
    stomp: 'assets/stomp.wav',
    spring: 'assets/spring.wav',
    crumble: 'assets/crumble.wav',
    ouch: 'assets/ouch.wav',
    kindle: 'assets/kindle.wav',
    home: 'assets/home.wav',
  },
});

export const LEVELS = ['meadow', 'cave', 'peak'] as const;
