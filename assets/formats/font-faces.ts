// What a web font is called: by its file's name, or by a style sheet.
import type { Face } from '../../engine/assets/media.js';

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
export function faceOfFileName(address: string): Face {
  const file = decoded(address.split(/[?#]/)[0].replace(/.*\//s, '')).slice(0, 200);
  const whole = file.replace(/(\.(woff2?|ttf|otf))+$/i, '').replace(/[-_ ]webfont$/i, '');
  const fixed = whole.replace(/[-_ ]?(VariableFont_[\w,]*|\[[\w,]*\])$/, '');
  // The traits begin at a separator or a capital, so that "Highlight" is no light face of "High".
  const starts = [...fixed.matchAll(/(?<=.[-_ ])[^-_ ]|(?<=[a-z])[A-Z]/g)].map(({ index }) => index);
  const start = starts.find((at) => TRAITS.test(fixed.slice(at))) ?? fixed.length;
  const { weight = 'regular', style } = TRAITS.exec(fixed.slice(start))?.groups ?? {};
  const family = fixed.slice(0, start).replace(/(?<=[a-z])(?=[A-Z])|[-_ ]+/g, ' ');
  return {
    family: family.trim() || 'font',
    weight:
      fixed !== whole && whole.includes('wght')
        ? '1 1000'
        : (WEIGHTS[weight.toLowerCase().replace(/[-_ ]/, '')] ?? weight),
    style: !style ? 'normal' : /^o/i.test(style) ? 'oblique' : 'italic',
  };
}

export interface DeclaredFace {
  readonly face: Face;
  /** Its files, the best first, without those of kinds that no browser reads now. */
  readonly sources: readonly string[];
}

/** A comment, a string, an address with no quotes, a sign, or a run of anything else. None of them can backtrack far. */
const TOKEN =
  /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\((?!\s*["'])[^)]*\)?|[{};:,()]|[^\s{};:,()"'/]+|\//gis;
const unquoted = (token: string): string => token.replace(/^["']|["']$/g, '').replace(/\\(.)/gs, '$1');

function sourcesOf(tokens: readonly string[]): string[] {
  const sources: string[] = [];
  for (const [at, token] of tokens.entries()) {
    if (/^url\(/i.test(token)) sources.push(token.slice(4).replace(/\)$/, '').trim());
    else if (/^url$/i.test(token)) sources.push(unquoted(tokens[at + 2] ?? ''));
  }
  return sources.filter((source) => source && !/\.(eot|svg)([?#]|$)/i.test(source));
}

/** The `@font-face` rules of a style sheet. Errors finish "cannot load ...: ". */
export function readFontFaces(css: string): DeclaredFace[] {
  const faces: DeclaredFace[] = [];
  let rule: { readonly at: number; readonly values: Map<string, string[]> } | undefined;
  let declaration: string[] = [];
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    if (/^@font-face$/i.test(token)) rule = { at: index, values: new Map() };
    if (!rule || token.startsWith('/*')) continue;
    if (!'{;}'.includes(token)) {
      declaration.push(token);
      continue;
    }
    const { at, values } = rule;
    values.set(declaration[0]?.toLowerCase(), declaration.slice(2));
    declaration = [];
    if (token !== '}') continue;
    const textOf = (name: string): string | undefined =>
      values.get(name)?.map(unquoted).join(' ').replaceAll(' ,', ',') || undefined;
    const [family, weight = '400', style = 'normal'] = ['font-family', 'font-weight', 'font-style'].map(textOf);
    if (!family || !values.has('src'))
      throw new SyntaxError(
        `line ${css.slice(0, at).split('\n').length}: this @font-face has no ${family ? 'src' : 'font-family'}`,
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
  if (rule) throw new SyntaxError(`line ${css.slice(0, rule.at).split('\n').length}: this @font-face is not closed`);
  return faces;
}
