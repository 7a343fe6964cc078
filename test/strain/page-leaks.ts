// This file runs in a page.
const retained = [];
let audio;
let webgl;

/** The smallest WebAssembly module: the magic number and the version. */
const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
const repeat = (count, create) => Array.from({ length: count }, create);

/** For each measure of the page soak test, a function that creates something which that measure counts. */
const LEAKS = {
  heapKb: () => repeat(50_000, (_, index) => ({ index })),
  bufferBytes: () => new ArrayBuffer(16),
  otherNodes: () => document.createElement('p'),
  listeners: () => addEventListener('resize', () => {}),
  canvases: () => document.createElement('canvas').getContext('2d'),
  textures: () => webgl.createTexture(),
  // This leak must be larger than the allowance for spare voices.
  gains: () => repeat(6, () => audio.createGain()),
  bitmaps: () => createImageBitmap(new ImageData(1, 1)),
  sounds: async () => audio.decodeAudioData(await (await fetch('assets/bounce.wav')).arrayBuffer()),
  sources() {
    const source = new AudioBufferSourceNode(audio, { buffer: audio.createBuffer(1, 1, audio.sampleRate) });
    source.connect(audio.destination);
    source.start();
    return source;
  },
  // This leak is also the one for `kernelKb`.
  async kernels() {
    const memory = new WebAssembly.Memory({ initial: 40 });
    await WebAssembly.instantiate(EMPTY_MODULE, { env: { memory } });
    return memory;
  },
};

/** Deliberately leaks some of everything that the page soak test measures. The page must be Paddle's. */
export async function leakEverything() {
  audio ??= new AudioContext();
  webgl ??= document.createElement('canvas').getContext('webgl2');
  for (const leak of Object.values(LEAKS)) retained.push(await leak());
}
