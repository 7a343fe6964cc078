// The codecs that an Ogg file may hold. A page gives only the time at which its last packet ends. So finding the time at
// which a stream starts takes the length of each packet on its first page of sound.
import { hasAscii, viewOf } from '../bytes.js';

export interface OggCodec {
  readonly rate: number;
  /** The number of samples that a decoder discards at the start. */
  readonly preSkip: number;
  /** The number of samples in a packet, or 0 for a header. Call it with each packet after the first, in order. */
  countSamples(packet: Uint8Array): number;
}

const OPUS_RATE = 48000;
const VORBIS_MODE_BITS = 41;

/** The first byte of an Opus packet gives the length and the number of its frames (RFC 6716, section 3.1). */
function countOpusSamples(packet: Uint8Array): number {
  if (packet.length === 0) return 0;
  const config = packet[0] >> 3;
  const frameSize =
    config < 12 ? [480, 960, 1920, 2880][config & 3] : config < 16 ? 480 << (config & 1) : 120 << (config & 3);
  return frameSize * [1, 2, 2, packet[1] & 63][packet[0] & 3];
}

/** The packet after the first one holds the comments. */
function createOpusCounter(): OggCodec['countSamples'] {
  let index = 0;
  return (packet) => (index++ === 0 ? 0 : countOpusSamples(packet));
}

/** A FLAC frame gives its block size as a code. Codes 6 and 7 mean that the size follows the frame's number. */
function countFlacSamples(packet: Uint8Array): number {
  if (packet[0] !== 0xff || packet.length < 8) return 0;
  const code = packet[2] >> 4;
  if (code < 6) return code < 2 ? 192 * code : 144 << code;
  if (code > 7) return 1 << code;
  // The number is coded as in UTF-8: the leading ones of its first byte give its width.
  const offset = 4 + Math.max(Math.clz32(~packet[4] << 24), 1);
  return 1 + (code === 6 ? packet[offset] | 0 : (packet[offset] << 8) | packet[offset + 1]);
}

/**
 * Whether each mode of a Vorbis stream uses the long block (1) or the short one (0). The modes end the setup header, so
 * they are read backwards, which avoids decoding the codebooks. A mode is a flag, 32 zero bits and an 8-bit mapping.
 */
function readVorbisModes(setup: Uint8Array): number[] {
  const bitsAt = (first: number, count: number): number => {
    let value = 0;
    for (let bit = first + count - 1; bit >= first; bit--) value = value * 2 + ((setup[bit >> 3] >> (bit & 7)) & 1);
    return value;
  };
  const framingBit = (setup.length - 1) * 8 + 31 - Math.clz32(setup[setup.length - 1]);
  const flags: number[] = [];
  let modes: number[] = [];
  for (let start = framingBit - VORBIS_MODE_BITS; start >= 6 && flags.length < 64; start -= VORBIS_MODE_BITS) {
    if (bitsAt(start + 1, 32) !== 0 || bitsAt(start + 33, 8) > 63) break;
    flags.unshift(bitsAt(start, 1));
    // The six bits before the first mode hold the number of modes, less one.
    if (bitsAt(start - 6, 6) + 1 === flags.length) modes = [...flags];
  }
  return modes;
}

/** Vorbis blocks overlap, so a packet gives a quarter of its own block and a quarter of the previous block. */
function createVorbisCounter(blockSizes: number): OggCodec['countSamples'] {
  let modes: number[] = [];
  let previous = 0;
  return (packet) => {
    if (hasAscii(packet, 0, '\x05vorbis')) modes = readVorbisModes(packet);
    if (packet.length === 0 || packet[0] & 1 || modes.length === 0) return 0;
    const mode = (packet[0] >> 1) & ((1 << (32 - Math.clz32(modes.length - 1))) - 1);
    const size = 1 << (modes[mode] ? blockSizes >> 4 : blockSizes & 15);
    const samples = previous && (previous + size) / 4;
    previous = size;
    return samples;
  };
}

/** Reads the first packet of a stream. Returns undefined if the stream is not Vorbis, Opus or FLAC. */
export function readOggCodec(packet: Uint8Array): OggCodec | undefined {
  if (packet.length < 16) return undefined;
  const view = viewOf(packet);
  if (hasAscii(packet, 0, '\x01vorbis'))
    return { rate: view.getUint32(12, true), preSkip: 0, countSamples: createVorbisCounter(packet[28]) };
  if (hasAscii(packet, 0, 'OpusHead'))
    return { rate: OPUS_RATE, preSkip: view.getUint16(10, true), countSamples: createOpusCounter() };
  if (hasAscii(packet, 0, '\x7fFLAC') && packet.length >= 31)
    return { rate: view.getUint32(27) >>> 12, preSkip: 0, countSamples: countFlacSamples };
  return undefined;
}
