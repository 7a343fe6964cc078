import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSoundHeader } from '../../../assets/formats/sound/sound-header.js';
import { chunk, wav } from '../../support/files.js';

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
  ['a WAV that was cut short', wav(1).subarray(0, 44 + 2000), 'wav', 0.25],
  ['an MP3', mp3(50), 'mp3', 1.2],
  ['an MP3 with a tag at each end', Buffer.concat([id3, mp3(50), Buffer.from('TAG'.padEnd(128))]), 'mp3', 1.2],
  ['an Ogg Vorbis', vorbis, 'ogg', 0.5],
  ['an Opus, less its lead-in', opus, 'opus', 2],
])('%s has the length that its header gives', (_, bytes, format, duration) => {
  expect(readSoundHeader(bytes)).toEqual({ format, duration });
});

test('a format whose length is not read asks for it, and takes it', () => {
  const flac = Buffer.from('fLaC....');
  expect(() => readSoundHeader(flac)).toThrow('Declare it');
  expect(readSoundHeader(flac, 3)).toEqual({ format: 'flac', duration: 3 });
});

test('a damaged file gives a finite length or a plain error', () => {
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
  fc.assert(survives, { numRuns: 5000, seed: 1 });
});
