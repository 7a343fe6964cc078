import { createCanvas } from '@napi-rs/canvas';

const SIDE = 32;

/**
 * Serves `/images/ANYTHING/N.png` from memory, as an image whose colour encodes N. Returns false for other requests.
 */
export function createImageServer() {
  const files = [];
  return ({ url }, response) => {
    const number = /^\/images\/[^/]+\/(\d{1,4})\.png$/.exec(url)?.[1];
    if (!number) return false;
    if (!files[number]) {
      const context = createCanvas(SIDE, SIDE).getContext('2d');
      Object.assign(context, { fillStyle: `rgb(${number >> 8},${number & 255},90)` }).fillRect(0, 0, SIDE, SIDE);
      Object.assign(context, { fillStyle: 'white' }).arc(20, 20, 9, 0, 2 * Math.PI);
      context.fill();
      files[number] = context.canvas.toBuffer('image/png');
    }
    response.writeHead(200, { 'content-type': 'image/png', 'content-length': files[number].length }).end(files[number]);
    return true;
  };
}
