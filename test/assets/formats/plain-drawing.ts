// Runs in the page. It draws atlases and fonts twice: with the engine, and as a reference with plain canvas calls that
// use the file's own numbers.
import { K, pixelsOf, start } from '../../support/in-page.js';

const WIDTH = 2048;
const BACKGROUND = '#468';

function createCanvas(width, height, background) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  });
  if (background) Object.assign(context, { fillStyle: background }).fillRect(0, 0, width, height);
  return context;
}

async function imageAt(name, from) {
  const image = Object.assign(new Image(), { src: new URL(name, new URL(from, location.href)) });
  await image.decode();
  return image;
}

/** `wrong` is the fraction of the drawn pixels that differ by more than the tolerance. */
async function compare(wanted, setup, tolerance, options) {
  const { width, height } = wanted.canvas;
  const game = await start({ assets: {}, width, height, background: BACKGROUND, setup, ...options });
  game.render();
  const [ours, theirs] = [game.canvas, wanted.canvas].map((canvas) => pixelsOf(canvas).data);
  let [inked, wrong] = [0, 0];
  for (let at = 0; at < ours.length; at += 4) {
    if (theirs[at] !== 0x44 || theirs[at + 1] !== 0x66) inked++;
    for (let channel = at; channel < at + 3; channel++) {
      if (Math.abs(ours[channel] - theirs[channel]) <= tolerance) continue;
      wrong++;
      break;
    }
  }
  const pictures = wrong > 0 ? [game.canvas.toDataURL(), wanted.canvas.toDataURL()] : [];
  game.destroy();
  return { inked, wrong: wrong / inked, pictures };
}

/** Each as `[name, stored x, y, width, height, rotated, shown x, y, width, height, whole width, height]`. */
function framesOfJson({ frames }) {
  return Object.entries(frames).map(([key, { filename, frame, rotated, spriteSourceSize, sourceSize, duration }]) => {
    const padding = duration ? (frame.w - spriteSourceSize.w) / 2 : 0;
    const [width, height] = [frame.w - 2 * padding, frame.h - 2 * padding];
    const stored = [frame.x + padding, frame.y + padding, ...(rotated ? [height, width] : [width, height])];
    const { x, y, w, h } = spriteSourceSize;
    return [filename ?? key, ...stored, rotated, x, y, w, h, sourceSize.w, sourceSize.h];
  });
}

function framesOfXml(root) {
  return [...root.children].map((element) => {
    const number = (name) => Number(element.getAttribute(name));
    const turned = element.getAttribute('rotated') === 'true';
    const stored = ['x', 'y', 'width', 'height'].map(number);
    const [width, height] = turned ? [stored[3], stored[2]] : stored.slice(2);
    const whole = [number('frameWidth') || width, number('frameHeight') || height];
    return [
      element.getAttribute('name'),
      ...stored,
      turned,
      -number('frameX'),
      -number('frameY'),
      width,
      height,
      ...whole,
    ];
  });
}

export async function drawAtlas(src) {
  const [atlas, text] = await Promise.all([K.createLoader().load(src), fetch(src).then((reply) => reply.text())]);
  const json = src.endsWith('.json') && JSON.parse(text);
  const frames = json
    ? framesOfJson(json)
    : framesOfXml(new DOMParser().parseFromString(text, 'text/xml').documentElement);
  const image = await imageAt(json ? json.meta.image : src.replace(/.*\/(.*)xml$/, '$1png'), src);
  let [x, y, bottom, right] = [0, 0, 0, 0];
  const places = frames.map((frame) => {
    const [width, height] = frame.slice(-2);
    if (x + width > WIDTH) [x, y] = [0, bottom];
    [x, bottom, right] = [x + width, Math.max(bottom, y + height), Math.max(right, x + width)];
    return [x - width, y];
  });
  const page = createCanvas(image.width, image.height);
  page.drawImage(image, 0, 0, image.width, image.height);
  const wanted = createCanvas(right, bottom, BACKGROUND);
  for (const [at, [, u, v, across, down, turned, left, top, width, height]] of frames.entries()) {
    wanted.setTransform(1, 0, 0, 1, places[at][0] + left, places[at][1] + top);
    if (turned) wanted.transform(0, -1, 1, 0, 0, height);
    wanted.drawImage(page.canvas, u, v, across, down, 0, 0, ...(turned ? [height, width] : [width, height]));
  }
  const scale = Number(json?.meta?.scale ?? 1);
  const setup = (world) => {
    for (const [at, [name]] of frames.entries()) {
      const transform = K.Transform({ x: places[at][0], y: places[at][1], scaleX: scale, scaleY: scale });
      world.spawn(transform, K.Sprite({ texture: atlas.frame(name), anchorX: 0, anchorY: 0 }));
    }
  };
  return compare(wanted, setup, image.src.endsWith('.svg') ? 48 : 2);
}

/** Compares every frame, drawn at its own origin, with EaselJS. Also returns the animations of both. */
export async function drawSheet(src, imageNames, options) {
  const atlas = await K.createLoader().load(src);
  const data = await (await fetch(src)).json();
  const images = await Promise.all(imageNames.map((name) => imageAt(name, src)));
  const sheet = new createjs.SpriteSheet({ ...data, images });
  const count = atlas.frames.length;
  const placeOf = (frame) => ({ x: 20 + (frame % 16) * 120, y: 20 + (frame >> 4) * 300 });
  const wanted = createCanvas(WIDTH, placeOf(count - 1).y + 380, BACKGROUND);
  const stage = Object.assign(new createjs.Stage(wanted.canvas), { autoClear: false });
  for (let frame = 0; frame < count; frame++)
    stage.addChild(new createjs.Sprite(sheet).set(placeOf(frame))).gotoAndStop(frame);
  stage.update();
  const setup = (world) => {
    for (const [frame, texture] of atlas.frames.entries())
      world.spawn(K.Transform(placeOf(frame)), K.Sprite({ texture }));
  };
  const theirs = sheet.animations.map((name) => {
    const { frames, next, speed } = sheet.getAnimation(name);
    return [name, frames, next || null, speed];
  });
  const ours = [...atlas.animations.values()].map(({ name, frames, next, durations }) => [
    name,
    frames,
    next ?? null,
    1 / atlas.rate / durations[0],
  ]);
  return { ...(await compare(wanted, setup, 2, options)), ours, theirs };
}

function readBinaryFont(bytes) {
  const view = new DataView(bytes.buffer);
  const font = { chars: [], kernings: [] };
  for (let at = 4, end; at < bytes.length; at = end) {
    const [type, start] = [bytes[at], at + 5];
    end = start + view.getUint32(at + 1, true);
    const short = (offset) => view.getInt16(offset, true);
    if (type === 2) font.common = { lineHeight: short(start) };
    if (type === 3) font.pages = new TextDecoder().decode(bytes.slice(start, end - 1)).split('\0');
    for (let own = start; type === 4 && own < end; own += 20) {
      const [x, y, width, height, xoffset, yoffset, xadvance] = [4, 6, 8, 10, 12, 14, 16].map((step) =>
        short(own + step),
      );
      font.chars.push({ id: short(own), x, y, width, height, xoffset, yoffset, xadvance, page: bytes[own + 18] });
    }
    for (let own = start; type === 5 && own < end; own += 10)
      font.kernings.push({ first: short(own), second: short(own + 4), amount: short(own + 8) });
  }
  return font;
}

/** The font, in the structure of BMFont's JSON. */
async function readPlainFont(src) {
  const bytes = new Uint8Array(await (await fetch(src)).arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  if (text.startsWith('BMF')) return readBinaryFont(bytes);
  if (text.startsWith('{')) return JSON.parse(text);
  const all = (tag) =>
    [...text.matchAll(new RegExp(`(?:^|<)${tag} (.*)`, 'gm'))].map(([, line]) =>
      Object.fromEntries(
        [...line.matchAll(/(\w+)="?([^"\s]+)/g)].map(([, name, value]) => [name, name === 'file' ? value : +value]),
      ),
    );
  const pages = all('page').sort((one, other) => one.id - other.id);
  return {
    common: all('common')[0],
    pages: pages.map(({ file }) => file),
    chars: all('char'),
    kernings: all('kerning'),
  };
}

/** White where the median of the colours is over a half, with an edge of one pixel. */
function resolveField(image, { range, sign }) {
  const context = createCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height);
  for (let at = 0; at < pixels.data.length; at += 4) {
    const [, median] = pixels.data.slice(at, at + 3).sort();
    pixels.data.set([255, 255, 255, 255 * (sign * (median / 255 - 0.5) * range + 0.5)], at);
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

/** Draws every visible glyph and some kerned pairs. `field` and `drop` are facts that the file does not declare. */
export async function drawFont(src, { field, drop = 0, scale = 1 } = {}) {
  const [font, plain] = await Promise.all([K.createLoader().load(src), readPlainFont(src)]);
  const images = await Promise.all(plain.pages.map((name) => imageAt(name, src)));
  const pages = images.map((image) => (field ? resolveField(image, field) : image));
  const isShown = (id) =>
    id > 32 && (id < 127 || id > 160) && id !== 173 && plain.chars.some((glyph) => glyph.id === id);
  const pairs = plain.kernings.map(({ first, second }) => [first, second]).filter((pair) => pair.every(isShown));
  const ids = [
    ...plain.chars
      .map(({ id }) => id)
      .filter(isShown)
      .sort((one, other) => one - other),
    ...pairs.slice(0, 16).flat(),
  ];
  const lines = Array.from({ length: Math.ceil(ids.length / 32) }, (_, line) => ids.slice(line * 32, line * 32 + 32));
  const step = Math.ceil(plain.common.lineHeight);
  const wanted = createCanvas(step * 26, step * lines.length + 40, BACKGROUND);
  for (const [row, line] of lines.entries()) {
    let pen = 20;
    for (const [at, id] of line.entries()) {
      const { x, y, width, height, xoffset, yoffset, xadvance, page } = plain.chars.find((glyph) => glyph.id === id);
      pen += plain.kernings.findLast(({ first, second }) => first === line[at - 1] && second === id)?.amount ?? 0;
      wanted.drawImage(
        pages[page],
        x,
        y,
        width,
        height,
        pen + xoffset,
        20 + row * step + yoffset + drop,
        width,
        height,
      );
      pen += xadvance;
    }
  }
  const setup = (world) => {
    for (const [row, line] of lines.entries()) {
      const text = K.BitmapText({ font, text: String.fromCodePoint(...line) });
      world.spawn(K.Transform({ x: 20, y: 20 + row * step, scaleX: scale, scaleY: scale }), text);
    }
  };
  // Antialiased glyphs overlap, and each of the two is rounded as a frame is.
  return compare(wanted, setup, field ? 80 : 4);
}
