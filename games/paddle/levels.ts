/** A brick's colour, by its letter. A capital is armoured, and takes two hits. */
export const COLORS: Readonly<Record<string, number>> = {
  r: 0xff5d73,
  o: 0xffa04d,
  y: 0xffe066,
  g: 0x5fe39a,
  b: 0x55c4ff,
  v: 0xb38cff,
  s: 0xd5ddf5,
};

/** `speed` is the ball's speed at the serve, in pixels per second. */
export const LEVELS = [
  {
    name: 'Sunrise',
    speed: 400,
    plan: `
      ....rrrr....
      ..oooooooo..
      .yyyyyyyyyy.
      gggggggggggg
      bbbb....bbbb`,
  },
  {
    name: 'The Visitor',
    speed: 440,
    plan: `
      ...v....v...
      ....v..v....
      ...gggggg...
      ..ggYggYgg..
      .gggggggggg.
      .b.bbbbbb.b.
      .b.S....S.b.`,
  },
  {
    name: 'The Keep',
    speed: 480,
    plan: `
      S.S..rr..S.S
      SvS.rrrr.SvS
      vvv.oYYo.vvv
      bbb.oooo.bbb
      bbb......bbb
      SSSSS..SSSSS`,
  },
] as const;

/** Lists the marks in a level plan. Columns are counted from the middle, and rows from the top. */
export function marksOf(plan: string): { mark: string; column: number; row: number }[] {
  return plan
    .trim()
    .split(/\s+/)
    .flatMap((line, row) => [...line].map((mark, index) => ({ mark, column: index - (line.length - 1) / 2, row })))
    .filter(({ mark }) => mark !== '.');
}
