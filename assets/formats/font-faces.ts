// Finds a web font's family, weight and style, from its file name or from a style sheet.
import type { FontFaceInfo } from '../../engine/assets/media.js';

const WEIGHTS: Readonly<Record<string, string | undefined>> = {
  thin: '100',
  hairline: '100',
  extralight: '200',
  ultralight: '200',
  light: '300',
  regular: '400',
  normal: '400',
  book: '400',
  medium: '500',
  semibold: '600',
  demibold: '600',
  bold: '700',
  extrabold: '800',
  ultrabold: '800',
  black: '900',
  heavy: '900',
};
const WEIGHT =
  '(?:extra|ultra|semi|demi)[-_ ]?(?:light|bold)|thin|hairline|light|regular|normal|book|medium|bold|black|heavy|[1-9]00';
const TRAITS = new RegExp(`^(?<weight>${WEIGHT})?[-_ ]?(?<style>italic|oblique|it)?$`, 'i');

function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** `OpenSans-SemiBoldItalic.woff2` is the family "Open Sans", in weight 600 and italic. */
export function faceOfFileName(url: string): FontFaceInfo {
  const file = decoded(url.split(/[?#]/)[0].replace(/.*\//s, '')).slice(0, 200);
  const stem = file.replace(/(\.(woff2?|ttf|otf))+$/i, '').replace(/[-_ ]webfont$/i, '');
  const staticName = stem.replace(/[-_ ]?(VariableFont_[\w,]*|\[[\w,]*\])$/, '');
  // The weight and style start at a separator or a capital, so that "Highlight" is not read as a light "High".
  const starts = [...staticName.matchAll(/(?<=.[-_ ])[^-_ ]|(?<=[a-z])[A-Z]/g)].map(({ index }) => index);
  const start = starts.find((position) => TRAITS.test(staticName.slice(position))) ?? staticName.length;
  const { weight = 'regular', style } = TRAITS.exec(staticName.slice(start))?.groups ?? {};
  const family = staticName.slice(0, start).replace(/(?<=[a-z])(?=[A-Z])|[-_ ]+/g, ' ');
  return {
    family: family.trim() || 'font',
    weight:
      staticName !== stem && stem.includes('wght')
        ? '1 1000'
        : (WEIGHTS[weight.toLowerCase().replace(/[-_ ]/, '')] ?? weight),
    style: !style ? 'normal' : /^o/i.test(style) ? 'oblique' : 'italic',
  };
}

export interface DeclaredFace {
  readonly face: FontFaceInfo;
  /** The face's files, best first, without the obsolete EOT and SVG formats. */
  readonly sources: readonly string[];
}

/** A CSS token: a comment, a string, an unquoted URL, punctuation, or any other run. None can backtrack far. */
const TOKEN =
  /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\((?!\s*["'])[^)]*\)?|[{};:,()]|[^\s{};:,()"'/]+|\//gis;
const unquoted = (token: string): string => token.replace(/^["']|["']$/g, '').replace(/\\(.)/gs, '$1');

function sourcesOf(tokens: readonly string[]): string[] {
  const sources: string[] = [];
  for (const [position, token] of tokens.entries()) {
    if (/^url\(/i.test(token)) sources.push(token.slice(4).replace(/\)$/, '').trim());
    else if (/^url$/i.test(token)) sources.push(unquoted(tokens[position + 2] ?? ''));
  }
  return sources.filter((source) => source && !/\.(eot|svg)([?#]|$)/i.test(source));
}

/** Reads the `@font-face` rules of a style sheet. Error messages are appended to "cannot load ...: ". */
export function readFontFaces(css: string): DeclaredFace[] {
  const faces: DeclaredFace[] = [];
  let rule: { readonly position: number; readonly values: Map<string, string[]> } | undefined;
  let declaration: string[] = [];
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    if (/^@font-face$/i.test(token)) rule = { position: index, values: new Map() };
    if (!rule || token.startsWith('/*')) continue;
    if (!'{;}'.includes(token)) {
      declaration.push(token);
      continue;
    }
    const { position, values } = rule;
    values.set(declaration[0]?.toLowerCase(), declaration.slice(2));
    declaration = [];
    if (token !== '}') continue;
    const textOf = (name: string): string | undefined =>
      values.get(name)?.map(unquoted).join(' ').replaceAll(' ,', ',') || undefined;
    const [family, weight = '400', style = 'normal'] = ['font-family', 'font-weight', 'font-style'].map(textOf);
    if (!family || !values.has('src'))
      throw new SyntaxError(
        `line ${css.slice(0, position).split('\n').length}: this @font-face has no ${family ? 'src' : 'font-family'}`,
      );
    const face = {
      family,
      weight: WEIGHTS[weight.toLowerCase()] ?? weight,
      style,
      unicodeRange: textOf('unicode-range'),
    };
    faces.push({ face, sources: sourcesOf(values.get('src') ?? []) });
    rule = undefined;
  }
  if (rule)
    throw new SyntaxError(`line ${css.slice(0, rule.position).split('\n').length}: this @font-face is not closed`);
  return faces;
}
