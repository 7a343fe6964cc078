import { chance, collage, INK, outlined, picture, sketch, standing } from './pixels.mjs';

const PALETTE = {
  ...{ k: INK, w: '#fff3dc', W: '#dcbfa8', y: '#ffe45e', Y: '#f5a93c', r: '#f2506a', R: '#ad2f5a', p: '#ffa0a8' },
  ...{ v: '#9a74e8', V: '#5f46ad', l: '#cdb4ff', b: '#b57a48', B: '#74452f', t: '#e0aa66', g: '#6d6a8c', G: '#45425f' },
  ...{ u: '#4f9ff0', U: '#2f5cb8', c: '#c4f0ff' },
};
const part = (rows) => sketch(PALETTE, rows);
const thing = (rows, lift = 1) => outlined(standing(part(rows), 24, lift));

const beetle = (legs) =>
  thing(`
  ...uuuuu.....Y
  .uuccuuuuu..YY
  uucuuuuuuUggY.
  uuuuuuuuuUgwwg
  UuuuuuuuUUgwkg
  UUUuuuUUUUgggg
  .UUUUUUUU.GGG.
  ${legs}`);

const burr = (legs) =>
  thing(`
  ......w......
  ..w...p...w..
  ...p.rrr.p...
  ...rrrrrrr...
  wprrrrrrrrrpw
  ..rrrrkkrkk..
  ..Rrrrwkrwk..
  wpRRrrrrrrrpw
  ...RRRRRRR...
  ${legs}`);

const BAT = part('.v...v. .vvvvv. vywvywv vvvvvvv Vvwvwv. .VVVV..');
const WINGS = [
  [part('ll.... lllv.. .lVlv. .V.Vlv ....Vv'), 13],
  [part('..llv. .lllvv llVlVv lV.V..'), 16],
  [part('....lv ..llvv .llVV. .lV... .l....'), 17],
];
const bat = ([wing, top]) =>
  outlined(collage(24, 24, [wing, 2, top], [wing.map((row) => row.toReversed()), 15, top], [BAT, 8, 15]));

const firefly = (wings) => thing(`${wings} ..YGGY.. .YywwyY. .ywwwwy. .YywwyY. ..YyyY..`, 4);

const toadstool = (stalk) =>
  thing(
    `....rrrrrr.... ..rrwwrrrrrr.. .rrrwwrrrwwrr. rwrrrrrrrwwrrr rrrrrrwrrrrrrR .RRRRRRRRRRRR. ${'.....wwWW..... '.repeat(stalk)}`,
    0,
  );

const lantern = ([edge, middle]) =>
  thing(
    `
  ....gg.... ..gggggG.. .gggggGGG. ..G${edge.repeat(4)}G..
  ..G${edge}${middle}${middle}${edge}G.. ..G${edge}${middle}${middle}${edge}G.. ..G${edge.repeat(4)}G.. ..gggGGG..
  ${'....bB.... '.repeat(11)} ...gggG... ..ggggGG..`,
    0,
  );

const SIGN = thing(
  `
  tttttttttttttb tbbbbbbbbbbbbB tbBBBbBBbBBBbB tbbbbbbbbbbbbB tbBBbBBBBbBbbB tbbbbbbbbbbbbB bBBBBBBBBBBBBB
  ${'......bB...... '.repeat(5)}`,
  0,
);

export const THINGS = {
  beetle: [beetle('.g..g..g...g..'), beetle('..g..g..g.g...')],
  burr: [burr('...Y.....Y...'), burr('.....Y.Y.....')],
  bat: [0, 1, 2, 1].map((beat) => bat(WINGS[beat])),
  firefly: [firefly('cc....cc .ccGGcc.'), firefly('........ cccGGccc')],
  toadstool: [toadstool(5)],
  boing: [toadstool(1), toadstool(9), toadstool(3), toadstool(6)],
  lantern: [lantern('VU')],
  lit: [lantern('yw'), lantern('Yy'), lantern('yy')],
  sign: [SIGN],
};

export const RAFT = outlined(
  picture(50, 10, (x, y) => {
    if (x < 1 || x > 48 || y < 1 || y > 8) return undefined;
    if (x < 5 || x > 44) return y === 4 && x % 42 === 3 ? PALETTE.y : PALETTE[y < 6 ? 'g' : 'G'];
    return y > 6 ? undefined : PALETTE[y === 1 ? 't' : y > 4 || x % 8 === 4 ? 'B' : 'b'];
  }),
);

/** A hollow stump under a toadstool roof, with a lit door. */
export const DEN = outlined(
  picture(64, 64, (x, y) => {
    const across = x - 31.5;
    const roof = Math.hypot(across / 30, (y - 28) / 24);
    if (y < 29 && roof < 1) {
      const spots = [14, 20, 4, 30, 11, 5, 46, 18, 4, 33, 23, 2];
      const isSpot = [0, 3, 6, 9].some((at) => Math.hypot(x - spots[at], (y - spots[at + 1]) * 1.3) < spots[at + 2]);
      if (y > 26 || Math.hypot((across + 4) / 31, (y - 27) / 24) > 0.98) return PALETTE.R;
      return isSpot ? PALETTE.w : PALETTE.r;
    }
    if (y < 29 || Math.abs(across) > 20 + Math.max(0, y - 54) ** 2 / 14) return undefined;
    const door = Math.hypot(across, Math.min(0, y - 49));
    if (door < 10.5) return PALETTE[door > 9 ? 'k' : door > 7 ? 'Y' : door > 4 ? 'y' : 'w'];
    if (door < 12) return PALETTE.t;
    return PALETTE[y < 33 || across > 15 || chance(x, (y + 3 * x) >> 3) < 0.22 ? 'B' : 'b'];
  }),
);

export const GLOW = picture(48, 48, (x, y) => {
  const ring = Math.floor(Math.hypot(x - 23.5, y - 23.5) / 6);
  return ring < 4 ? `rgb(255 226 130 / ${[0.34, 0.22, 0.12, 0.05][ring]})` : undefined;
});

const icon = (rows) => outlined(standing(part(rows), 24, 7));
const SPEAKER = ['...w', '..ww', 'wwww', 'wwww', 'wwww', '..ww', '...w'];
const speaker = (waves) => icon(SPEAKER.map((row, index) => row + waves.split(' ')[index]).join(' '));

export const ICONS = {
  arrow: [icon('ww..... wwww... wwwww.. wwwwww. wwwwwww wwwwww. wwwww.. wwww... ww.....')],
  pause: [icon('www.www '.repeat(7))],
  loud: [speaker('...w. .w..w ..w.w ..w.w ..w.w .w..w ...w.')],
  quiet: [speaker('...... .r...r ..r.r. ...r.. ..r.r. .r...r ......')],
};
