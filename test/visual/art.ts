// The images that the visual scenes draw, made in the page.
const COLORS = { r: '#f00', g: '#0f0', b: '#00f', y: '#ff0', c: '#0ff', m: '#f0f', w: '#fff', k: '#000', '.': '#0000' };

export function paint(width, height, draw, options = {}) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d'));
  return { src: canvas.toDataURL(), type: 'image', ...options };
}

/** An image from rows of letters, each a square of one colour. */
export function blocks(plan, size = 1, options = {}) {
  const rows = plan.split(' ');
  const draw = (pen) => {
    for (const [y, row] of rows.entries()) {
      for (const [x, letter] of [...row].entries()) {
        Object.assign(pen, { fillStyle: COLORS[letter] }).fillRect(x * size, y * size, size, size);
      }
    }
  };
  return paint(rows[0].length * size, rows.length * size, draw, options);
}

/** A square of one CSS colour. */
export function solid(size, color) {
  return paint(size, size, (pen) => Object.assign(pen, { fillStyle: color }).fillRect(0, 0, size, size));
}

export const art = {
  white: blocks('w', 20),
  quarters: blocks('rg by', 10),
  disc: paint(24, 24, (pen) => {
    pen.fillStyle = pen.createLinearGradient(0, 0, 24, 24);
    for (const [index, color] of ['#f40', '#fe08', '#08f'].entries()) pen.fillStyle.addColorStop(index / 2, color);
    pen.arc(12, 12, 10.5, 0, 7);
    pen.fill();
  }),
};

/** A Tiled map from rows of ids, with tiles of `size` cut from one of these images. */
export function mapOf({ src }, size, rows, tileset = {}) {
  const sizes = { tilewidth: size, tileheight: size };
  const layers = [{ type: 'tilelayer', data: rows.flat() }];
  const tilesets = [{ firstgid: 1, image: src, ...sizes, ...tileset }];
  const map = { width: rows[0].length, height: rows.length, ...sizes, layers, tilesets };
  return { src: `data:application/json;base64,${btoa(JSON.stringify(map))}`, type: 'tileMap' };
}
