import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSpriteMap, readSpriteMap } from '../../../assets/formats/sound/sprite-map.js';
import { runs } from '../../support/properties.js';

const sources = ['a.ogg', 'a.mp3'];
const sprites = { hit: { start: 0, duration: 0.5, loop: false }, hum: { start: 1.25, duration: 2, loop: true } };
const MAPS = {
  howler: { src: sources, sprite: { hit: [0, 500], hum: [1250, 2000, true] } },
  stagexl: { urls: sources, sprite: { hit: [0, 0.5, false], hum: [1.25, 2, true] } },
  audiosprite: {
    resources: sources,
    spritemap: { hit: { start: 0, end: 0.5, loop: false }, hum: { start: 1.25, end: 3.25, loop: true } },
  },
  soundjs: {
    src: 'a.ogg|a.mp3',
    data: {
      audioSprite: [
        { id: 'hit', startTime: 0, duration: 500 },
        { id: 'hum', startTime: 1250, duration: 2000, defaultPlayProps: { loop: -1 } },
      ],
    },
  },
};

test.each(Object.entries(MAPS))("%s's map gives seconds, also with its values in quotes", (format, map) => {
  const quoted = JSON.parse(JSON.stringify(map, (_, value) => (typeof value === 'object' ? value : `${value}`)));
  expect(isSpriteMap(map)).toBe(true);
  expect(readSpriteMap(map)).toEqual({ format, sources, sprites });
  expect(readSpriteMap(quoted)).toEqual({ format, sources, sprites });
});

test("howler's older map is distinguished from StageXL's by its numbers, and for certain by the sound's length", () => {
  expect(readSpriteMap({ urls: sources, sprite: MAPS.howler.sprite })).toEqual({ format: 'howler', sources, sprites });
  const doubtful = { urls: sources, sprite: { only: [0, 90] } };
  expect(readSpriteMap(doubtful, 0.1).sprites.only.duration).toBe(0.09);
  expect(readSpriteMap(doubtful, 91).sprites.only.duration).toBe(90);
});

test("SoundJS's map may give a URL for each extension, and a limit", () => {
  const map = { src: { ogg: 'a.ogg', mp3: 'a.mp3' }, data: { ...MAPS.soundjs.data, channels: 3 } };
  expect(readSpriteMap(map)).toMatchObject({ sources, limit: 3 });
});

test('__proto__ is an ordinary name', () => {
  const read = readSpriteMap(JSON.parse('{"src":"a.ogg","sprite":{"__proto__":[0,500]}}')).sprites;
  expect(Object.entries(read)).toEqual([['__proto__', sprites.hit]]);
  expect(Object.getPrototypeOf(read)).toBe(Object.prototype);
});

test.each([[null], [[]], [{ src: 'hero.png', sprite: { width: 3 } }], [{ frames: {} }]])(
  '%j is not a sprite map',
  (json) => {
    expect(isSpriteMap(json)).toBe(false);
    expect(() => readSpriteMap(json)).toThrow('it is not a map of audio sprites');
  },
);

test.each([
  [{ src: 'a.ogg', sprite: { hit: [0, 'long'] } }, 'sprite["hit"][1] is "long", but it must be a number, 0 or more'],
  [{ src: 'a.ogg', sprite: { hit: [0, 1, 'maybe'] } }, 'sprite["hit"][2] is "maybe"'],
  [{ urls: ['a.ogg', 7], sprite: { hit: [0, 1] } }, 'urls[1] is 7'],
  [{ src: '|', sprite: { hit: [0, 1] } }, 'src is "|"'],
  [{ resources: [], spritemap: {} }, 'resources is empty'],
  [{ resources: sources, spritemap: { hit: { start: 2, end: 1 } } }, 'spritemap["hit"].end is 1'],
  [{ src: 'a.ogg', data: { audioSprite: [{ id: 'hit' }] } }, 'data.audioSprite[0].duration is missing'],
])('an error gives its location: %j', (json, message) => {
  expect(() => readSpriteMap(json)).toThrow(message);
});

test('a damaged map gives valid times or a plain error', () => {
  const survives = fc.property(fc.constantFrom(...Object.values(MAPS)), fc.nat(18), fc.jsonValue(), (map, at, junk) => {
    let count = 0;
    const damaged = JSON.parse(JSON.stringify(map, (_, value) => (count++ === at ? junk : value)));
    let read: ReturnType<typeof readSpriteMap>;
    try {
      read = readSpriteMap(damaged);
    } catch (error) {
      return error.constructor === Error && /must|it is not a map/.test(error.message);
    }
    const times = Object.values(read.sprites).flatMap(({ start, duration }) => [start, duration]);
    return read.sources.length > 0 && times.every((time) => Number.isFinite(time) && time >= 0);
  });
  fc.assert(survives, runs(4000));
});
