import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSoundHeader } from '../../../assets/formats/sound/sound-header.js';
import { readStreamHeader } from '../../../assets/formats/sound/stream-header.js';
import { chunk, fromRoot, wav } from '../../support/files.js';
import { mutantsOf } from '../../support/mutants.js';
import { runs } from '../../support/properties.js';

/** Frames of MPEG 1 layer III at 128 kbit/s and 48 kHz: 384 bytes and 24 ms each. */
function mp3(frames) {
  return Buffer.concat(Array(frames).fill(Buffer.concat([Buffer.from('fffb9400', 'hex'), Buffer.alloc(380, 1)])));
}

function oggPage(samples, body) {
  const header = Buffer.alloc(28);
  header.write('OggS');
  header.writeBigInt64LE(BigInt(samples), 6);
  header.set([1, body.length], 26);
  return Buffer.concat([header, body]);
}

const vorbis = Buffer.concat([
  oggPage(0, Buffer.from('01766f72626973000000000244ac0000', 'hex')),
  oggPage(22050, Buffer.alloc(9)),
  oggPage(-1, Buffer.alloc(9)),
]);
const opus = Buffer.concat([
  oggPage(0, Buffer.from('4f707573486561640102380180bb0000', 'hex')),
  oggPage(96312, Buffer.alloc(9)),
]);
const id3 = Buffer.concat([Buffer.from('ID3\x04\0\0\0\0\x01\0'), Buffer.alloc(128, 0xff)]);

test.each([
  ['a WAV', wav(0.5), 'wav', 0.5],
  ['a WAV with an odd-sized chunk of notes', wav(0.5, chunk('LIST', Buffer.from('odd'))), 'wav', 0.5],
  ['a truncated WAV', wav(1).subarray(0, 44 + 2000), 'wav', 0.25],
  ['an MP3', mp3(50), 'mp3', 1.2],
  ['an MP3 with a tag at each end', Buffer.concat([id3, mp3(50), Buffer.from('TAG'.padEnd(128))]), 'mp3', 1.2],
  ['an Ogg Vorbis', vorbis, 'ogg', 0.5],
  ['an Opus, less its lead-in', opus, 'opus', 2],
])('%s has the length that its header gives', (_, bytes, format, duration) => {
  expect(readSoundHeader(bytes)).toEqual({ format, duration });
});

// Half a second of `sine=f=500:d=0.5:r=8000`, encoded by FFmpeg 7. The last two imitate a live recorder, with `-live 1`
// and `-movflags empty_moov`. Formats that cannot mark the encoder's padding are longer by that padding.
const TONES = [
  ['tone.flac', 'flac', 0],
  ['tone.m4a', 'm4a', 0],
  ['tone.mp3', 'mp3', 0],
  ['tone.ogg', 'ogg', 0],
  ['tone.opus', 'opus', 0],
  ['tone.webm', 'webm', 0.02],
  ['tone.aac', 'aac', 2048 / 8000],
  ['recorded.webm', 'webm', 0.04],
  ['fragments.m4a', 'm4a', 2048 / 8000],
] as const;
const tone = (name) => readFileSync(fromRoot('test/assets/sound/tones', name));

test.each(TONES)("an encoder's %s is half a second long", (name, format, padding) => {
  const header = readSoundHeader(tone(name));
  expect(header.format).toBe(format);
  expect(header.duration).toBeGreaterThanOrEqual(0.5);
  expect(header.duration).toBeLessThanOrEqual(0.5 + padding);
});

test.each(['tone.aac', 'tone.flac'])('an ID3 tag before %s changes nothing', (name) => {
  expect(readSoundHeader(Buffer.concat([id3, tone(name)]))).toEqual(readSoundHeader(tone(name)));
});

test('a file without a duration is an error, unless the duration is declared', () => {
  const flac = tone('tone.flac').fill(0, 22, 26);
  expect(() => readSoundHeader(flac)).toThrow('Declare it');
  expect(readSoundHeader(flac, 3)).toEqual({ format: 'flac', duration: 3 });
});

async function readInParts(bytes) {
  let count = 0;
  const read = async (first, length) => {
    count += length;
    return bytes.subarray(first, first + length);
  };
  return { ...(await readStreamHeader({ size: bytes.length, read })), share: count / bytes.length };
}

const filler = Buffer.alloc(2e6);
const picture = Buffer.concat([Buffer.from('ID3\x04\0\0\0\x10\0\0'), Buffer.alloc(1 << 18, 0xff)]);
const m4a = tone('tone.m4a');
const index = m4a.indexOf('moov') - 4;
const vorbisPages = Array.from({ length: 8000 }, (_, at) => oggPage(441 * (at + 1), Buffer.alloc(250, 0x4f)));

test.each([
  ['a WAV', wav(200), 200],
  ['an MP3 with a picture', Buffer.concat([picture, mp3(5000)]), 120],
  ['an MP3 whose encoder counted its frames', Buffer.concat([tone('tone.mp3'), filler]), 0.5],
  ['an Ogg', Buffer.concat([vorbis.subarray(0, 44), ...vorbisPages]), 80],
  ['a FLAC', Buffer.concat([tone('tone.flac'), filler]), 0.5],
  ['a WebM', Buffer.concat([tone('tone.webm'), filler]), 0.508],
  [
    'an M4A with its index at the end',
    Buffer.concat([m4a.subarray(0, index), Buffer.from('001e848866726565', 'hex'), filler, m4a.subarray(index)]),
    0.5,
  ],
])('%s that streams is measured from a small part of it', async (_, bytes, duration) => {
  const header = await readInParts(bytes);
  expect(header.duration).toBeCloseTo(duration, 6);
  expect(header.share).toBeLessThan(0.15);
});

test('an MP3 whose bit rate varies, with no count, is read whole and not guessed at', async () => {
  // 64 kbit/s: half the bytes for the same 24 ms.
  const thin = Buffer.concat([Buffer.from('fffb5400', 'hex'), Buffer.alloc(188, 1)]);
  expect((await readInParts(Buffer.concat([mp3(10), ...Array(990).fill(thin)]))).duration).toBe(24);
});

test.each([...TONES, ['late-flac.oga'], ['late.ogg'], ['late.webm'], ['late.m4a']])(
  '%s, however it is damaged, gives a length or a plain error',
  async (name) => {
    const outcomes = new Set();
    const judge = ({ duration }) => outcomes.add(duration >= 0 && duration < Infinity ? 'a length' : duration);
    const blame = (error) =>
      outcomes.add(error.constructor === Error && /^its? /.test(error.message) ? 'an error' : error);
    let count = 0;
    for (const bytes of mutantsOf(tone(name), 1500)) {
      await (async () => readSoundHeader(bytes))().then(judge, blame);
      if (count++ % 10 === 0) await readInParts(Buffer.concat([bytes, filler.subarray(0, 70000)])).then(judge, blame);
    }
    expect([...outcomes].sort()).toEqual(['a length', 'an error']);
  },
);

test('a damaged header gives a finite length or a plain error', () => {
  const damage = fc.array(fc.tuple(fc.nat(60), fc.nat(255)), { maxLength: 5 });
  const survives = fc.property(
    fc.constantFrom(wav(0.01), mp3(4), vorbis, opus),
    damage,
    fc.nat(1600),
    (whole, changes, length) => {
      const bytes = Uint8Array.from(whole.subarray(0, length));
      for (const [at, value] of changes) bytes[at] = value;
      try {
        return Number.isFinite(readSoundHeader(bytes).duration);
      } catch (error) {
        return error.constructor === Error && /^(it|its|the) /.test(error.message);
      }
    },
  );
  fc.assert(survives, runs(5000));
});
