import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packInputs } from '../../../engine/recording/packed-inputs.js';
import { readRecording } from '../../../engine/recording/read-recording.js';
import { start } from '../../support/headless.js';
import { mutantsOf, RAW, savedForms, swapsOf } from '../../support/mutants.js';

// Written from the manual, and not by the recorder. Every later version must read it in the same way.
const text = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
const good = JSON.parse(text);
const INPUTS = [
  [-1, { type: 'motion', reduced: true }],
  [-1, { type: 'stored', key: 'kinora:a:b', text: '{"é":1}' }],
  [0, { type: 'button', name: 'Space', down: true }],
  [0, { type: 'button', name: 'GamepadA', down: false, gamepad: 2 }],
  [3, { type: 'button', name: 'Pointer', down: true, pointer: 1 }],
  [3, { type: 'stick', name: 'GamepadLeftX', value: -0.5, gamepad: 1 }],
  [4, { type: 'pointer', x: 1.5, y: 0, touch: true }],
  [4, { type: 'leave' }],
  [4, { type: 'cancel', pointer: 3 }],
  [5, { type: 'wheel', deltaX: 0, deltaY: 120 }],
  [5, { type: 'typed', text: 'ß' }],
  [5, { type: 'activate', entity: 7 }],
  [6, { type: 'viewport', width: 640, height: 480 }],
  [6, { type: 'text', key: 'k', x: -4, y: 0, width: 8, height: 12, lines: 1 }],
  [6, { type: 'fonts' }],
  [9, { type: 'set', component: 'Crowd', values: { size: 5 }, entity: 2 }],
].map(([tick, input]) => ({ tick, input }));

test('format version 1 is read completely, with every type of input, and is written back unchanged', () => {
  expect(readRecording(text).inputs).toEqual(INPUTS);
  expect(packInputs(INPUTS)).toEqual(good.inputs);
});

test('a recording is read the same in every text encoding', () => {
  for (const form of [Buffer.from(text), ...savedForms(text, false)])
    expect(readRecording(form).inputs).toEqual(INPUTS);
});

test.each([
  ['an empty file', ' ', 'the recording is empty'],
  ['the name of a file', 'crash.json', 'Pass the contents of the file, not its name'],
  ['a note above it', `// my crash\n${text}`, 'it has "// my crash\\n" before its first "{"'],
  ['half of a file', text.slice(0, 300), 'damaged or truncated'],
  ['other JSON', '{"frames":[]}', 'this is not a recording'],
  ['a newer format', { ...good, version: 2, inputs: 'new' }, 'format version 2, and this Kinora reads up to 1. Update'],
  ['no seed', { ...good, seed: undefined }, 'damaged: "seed" is undefined'],
  ['an unknown input', { ...good, inputs: [[0, 'sneeze']] }, 'damaged: inputs[0]: its type is "sneeze"'],
  [
    'a truncated input',
    {
      ...good,
      inputs: [
        [0, 'fonts'],
        [1, 'pointer', 4],
      ],
    },
    "inputs[1]: the pointer's y is undefined",
  ],
  ['an input after the end', { ...good, ticks: 8, hashes: [] }, 'it is at tick 9, after the end at 8'],
  ['hashes out of order', { ...good, hashes: good.hashes.toReversed() }, 'the tick of hashes[1] is 0'],
  ['a truncated hash', { ...good, hashes: [[0, 'abc']] }, 'the hash at tick 0 is "abc"'],
])('%s is an error that says so', async (_, replay, message) => {
  await expect(start({ replay })).rejects.toThrow(message);
});

test("a damaged recording always gives one of the reader's own errors", () => {
  let refused = 0;
  for (const damaged of [...mutantsOf(text, 500), ...swapsOf(good)]) {
    try {
      readRecording(damaged);
    } catch ({ message }) {
      refused++;
      expect(message).toMatch(/^(the recording is|this is not a recording)/);
      if (!message.includes('truncated')) expect(message).not.toMatch(RAW);
    }
  }
  expect(refused).toBeGreaterThan(1000);
});
