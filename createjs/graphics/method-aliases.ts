/** Aliases of the methods of `Graphics`: the short names, and the two names that come from Flash. */
export const OTHER_NAMES = {
  mt: 'moveTo',
  lt: 'lineTo',
  at: 'arcTo',
  bt: 'bezierCurveTo',
  qt: 'quadraticCurveTo',
  curveTo: 'quadraticCurveTo',
  a: 'arc',
  r: 'rect',
  dr: 'rect',
  drawRect: 'rect',
  cp: 'closePath',
  c: 'clear',
  f: 'beginFill',
  lf: 'beginLinearGradientFill',
  rf: 'beginRadialGradientFill',
  bf: 'beginBitmapFill',
  ef: 'endFill',
  ss: 'setStrokeStyle',
  sd: 'setStrokeDash',
  s: 'beginStroke',
  ls: 'beginLinearGradientStroke',
  rs: 'beginRadialGradientStroke',
  bs: 'beginBitmapStroke',
  es: 'endStroke',
  rr: 'drawRoundRect',
  rc: 'drawRoundRectComplex',
  dc: 'drawCircle',
  de: 'drawEllipse',
  dp: 'drawPolyStar',
  p: 'decodePath',
} as const;

export type OtherNames<Methods extends Record<(typeof OTHER_NAMES)[keyof typeof OTHER_NAMES], unknown>> = {
  -readonly [Name in keyof typeof OTHER_NAMES]: Methods[(typeof OTHER_NAMES)[Name]];
};
