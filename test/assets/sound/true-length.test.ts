// Files whose timestamps do not simply run from 0 to their length.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSoundHeader } from '../../../assets/formats/sound/sound-header.js';
import { readStreamHeader } from '../../../assets/formats/sound/stream-header.js';
import { fromRoot } from '../../support/files.js';

const tone = (name) => readFileSync(fromRoot('test/assets/sound/tones', name));
const lengthOf = (...parts) => readSoundHeader(Buffer.concat(parts)).duration;

async function stream(...parts) {
  const bytes = Buffer.concat(parts);
  let count = 0;
  const read = async (first, length) => {
    count += length;
    return bytes.subarray(first, first + length);
  };
  const { duration } = await readStreamHeader({ size: bytes.length, read });
  return { duration, isPartial: count < bytes.length };
}

function oggPage({ serial = 1, number, granule = 0 }, segments, body) {
  const header = Buffer.alloc(27);
  header.write('OggS');
  header[5] = number === 0 ? 2 : 0;
  header.writeBigInt64LE(BigInt(granule), 6);
  header.writeUInt32LE(serial, 14);
  header.writeUInt32LE(number, 18);
  header[26] = segments.length;
  return Buffer.concat([header, Buffer.from(segments), body]);
}

/** Opus in pages of 50 packets of 20 ms, with no pre-skip. `coverPages` lengthens the comment header by 51 kB each. */
function opus(seconds, { serial = 1, start = 0, coverPages = 0 } = {}) {
  const pages = [];
  const add = (granule, segments, body) =>
    pages.push(oggPage({ serial, number: pages.length, granule }, segments, body));
  add(0, [19], Buffer.from('4f707573486561640101000080bb0000000000', 'hex'));
  for (let page = 0; page < coverPages; page++) add(-1, Array(200).fill(255), Buffer.alloc(51000, 'OpusTags'));
  add(0, [16], Buffer.from('OpusTags'.padEnd(16, '\0')));
  for (let second = 1; second <= seconds; second++)
    add((start + second) * 48000, Array(50).fill(100), Buffer.alloc(5000, 31 << 3));
  return Buffer.concat(pages);
}

// The files named "late" are the half-second tone with timestamps from 60 s. An M4A says so with an empty edit.
test.each([
  ['flac.oga', 0],
  ['late-flac.oga', 0],
  ['late.ogg', 0],
  ['late.opus', 0],
  ['late.webm', 0.02],
  ['late-recorded.webm', 0.04],
  ['late.m4a', 1024 / 8000],
])('%s is half a second long', (name, padding) => {
  expect(lengthOf(tone(name))).toBeGreaterThanOrEqual(0.5);
  expect(lengthOf(tone(name))).toBeLessThanOrEqual(0.5 + padding);
});

test('a chained Ogg is as long as its links together, whatever their codecs, rates and start times', () => {
  expect(lengthOf(tone('tone.ogg'), tone('tone.ogg'))).toBe(1);
  expect(lengthOf(tone('late.ogg'), opus(3, { start: 7 }), tone('flac.oga'))).toBe(4);
});

test('streams that play at the same time are not added up', () => {
  const [one, other] = [opus(2), opus(5, { serial: 2 })];
  const firstPage = 27 + 1 + 19;
  const heads = [one, other].map((file) => file.subarray(0, firstPage));
  expect(lengthOf(...heads, other.subarray(firstPage), one.subarray(firstPage))).toBe(2);
});

test.each([
  ['starts late', [opus(200, { start: 60 })], 200, true],
  ['starts late, after cover art', [opus(200, { start: 60, coverPages: 3 })], 200, true],
  ['is chained', [opus(100), opus(150, { serial: 2 })], 250, false],
  ['ends with a short link', [opus(100), opus(1, { serial: 2 })], 101, false],
  ['is chained under one serial number', [opus(100), opus(150)], 250, false],
])('a streamed Ogg that %s has its true length', async (_, parts, duration, isPartial) => {
  expect(await stream(...parts)).toEqual({ duration, isPartial });
});

/** A WebM with a block of 1 kB for each second. Times are stored in milliseconds. */
function webm(start, seconds, declared) {
  const info = Buffer.from('1a45dfa38018538067ff1549a966ff44898400000000', 'hex');
  info.writeFloatBE(declared * 1000, info.length - 4);
  const clusters = Array.from({ length: seconds }, (_, second) => {
    const cluster = Buffer.concat([Buffer.from('1f43b675ffe78400000000a343e881', 'hex'), Buffer.alloc(999)]);
    cluster.writeUInt32BE((start + second) * 1000, 7);
    return cluster;
  });
  return Buffer.concat([info, ...clusters]);
}

test.each([
  ['the time of its end', 60, 160],
  ['its length', 60, 100],
  ['a length that is less than its start', 500, 100],
  ['nothing', 60, 0],
])('a late WebM whose header gives %s has its true length', async (_, start, declared) => {
  const file = webm(start, 100, declared);
  expect([lengthOf(file), (await stream(file)).duration]).toEqual([100, 100]);
});
