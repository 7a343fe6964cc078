import { describe, messageOf } from '../describe.js';
import { BEFORE_SETUP, type StampedInput } from '../input/input-event.js';
import { aboveZero, aList, aNumberFrom, aString, aWholeNumber, check, type Rule } from '../rules.js';
import { unpackInput } from './packed-inputs.js';
import { FORMAT_VERSION, type Recording } from './recording.js';

export type RecordingSource = Recording | string | Uint8Array;

const RULES: Readonly<Record<string, Rule>> = {
  version: /* @__PURE__ */ aWholeNumber(1),
  simulation: /* @__PURE__ */ aWholeNumber(1),
  scene: aString,
  seed: { expects: 'a whole number', accepts: Number.isSafeInteger },
  stepRate: /* @__PURE__ */ aNumberFrom(1, 10000),
  width: aboveZero,
  height: aboveZero,
  ticks: /* @__PURE__ */ aWholeNumber(0),
  inputs: aList,
  hashes: aList,
};

/** Detects the encoding, because a Windows shell or editor may have saved the file as UTF-16. */
function decodeText(bytes: Uint8Array): string {
  const isLittleEndian = bytes[0] === 0xff || (bytes[0] !== 0 && bytes[1] === 0);
  return new TextDecoder(
    isLittleEndian ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8',
  ).decode(bytes);
}

function parse(source: RecordingSource): unknown {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) return source;
  // `trim` also removes a byte order mark.
  const text = (typeof source === 'string' ? source : decodeText(source)).trim();
  if (text === '') throw new Error('the recording is empty');
  if (text.indexOf('{') > 0 && text.includes('"kinora-recording"'))
    throw new Error(
      `the recording is damaged: it has ${describe(text.slice(0, text.indexOf('{')))} before its first "{"`,
    );
  if (!text.startsWith('{')) throw new Error('this is not a recording. Pass the contents of the file, not its name');
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`the recording is damaged or truncated: ${messageOf(cause)}`, { cause });
  }
}

function inputsOf({ inputs, ticks }: Recording): StampedInput[] {
  let tick = BEFORE_SETUP;
  return inputs.map((packed, index) => {
    try {
      const stamped = unpackInput(packed, tick);
      tick = stamped.tick;
      if (tick > ticks) throw new Error(`it is at tick ${tick}, after the end at ${ticks}`);
      return stamped;
    } catch (cause) {
      throw new Error(`inputs[${index}]: ${messageOf(cause)}`, { cause });
    }
  });
}

function checkHashes({ hashes, ticks }: Recording): void {
  for (const [index, entry] of hashes.entries()) {
    check(`hashes[${index}]`, entry, aList);
    check(`the tick of hashes[${index}]`, entry[0], aWholeNumber((hashes[index - 1]?.[0] ?? -1) + 1, ticks));
    const accepts = (hash: unknown): boolean => typeof hash === 'string' && /^[\da-f]{16}$/.test(hash);
    check(`the hash at tick ${entry[0]}`, entry[1], { expects: '16 hexadecimal digits', accepts });
  }
}

/** Parses and validates a whole recording, so that a damaged one fails before playback starts. */
export function readRecording(source: RecordingSource): { recording: Recording; inputs: StampedInput[] } {
  const recording = parse(source) as Recording;
  if (recording?.format !== 'kinora-recording')
    throw new Error('this is not a recording: it lacks "format": "kinora-recording"');
  if (typeof recording.version === 'number' && recording.version > FORMAT_VERSION) {
    const known = `this Kinora reads up to ${FORMAT_VERSION}`;
    throw new Error(`the recording is in format version ${recording.version}, and ${known}. Update Kinora to play it`);
  }
  try {
    for (const [field, rule] of Object.entries(RULES)) check(`"${field}"`, recording[field as keyof Recording], rule);
    checkHashes(recording);
    return { recording, inputs: inputsOf(recording) };
  } catch (cause) {
    throw new Error(`the recording is damaged: ${messageOf(cause)}`, { cause });
  }
}
