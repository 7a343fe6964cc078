import { extensionOf } from '../../../assets/urls.js';
import type { FontDefinition } from '../load-item.js';

const SEPARATORS = /[- ._]+/g;

/** The patterns and tables for reading weight, style and format from a font's file name. */
export const FONT_NAMING = {
  WEIGHT_REGEX:
    /[- ._]*(thin|normal|book|regular|medium|black|heavy|[1-9]00|(?:extra|ultra|semi|demi)?[- ._]*(?:light|bold))[- ._]*/gi,
  STYLE_REGEX: /[- ._]*(italic|oblique)[- ._]*/gi,
  FONT_FORMAT: { woff2: 'woff2', woff: 'woff', ttf: 'truetype', otf: 'truetype' } as Record<string, string>,
  FONT_WEIGHT: {
    thin: 100,
    extralight: 200,
    ultralight: 200,
    light: 300,
    semilight: 300,
    demilight: 300,
    book: 'normal',
    regular: 'normal',
    semibold: 600,
    demibold: 600,
    extrabold: 800,
    ultrabold: 800,
    black: 900,
    heavy: 900,
  } as Record<string, string | number>,
};

/**
 * Derives a font from its file name: `Open_Sans-BoldItalic.ttf` has the family "OpenSans". The engine's loader would
 * give "Open Sans", which is not the name that CreateJS pages use.
 */
export function fontOfFile(url: string, naming: typeof FONT_NAMING): FontDefinition {
  const name = url.replace(/[?#].*/s, '').replace(/.*\/|\.\w*$/gs, '');
  const [weightPart, stylePart] = [naming.WEIGHT_REGEX, naming.STYLE_REGEX].map(
    (pattern) => name.match(pattern)?.[0] ?? '',
  );
  const weight = weightPart.replace(SEPARATORS, '').toLowerCase();
  const format = naming.FONT_FORMAT[extensionOf(url)];
  return {
    family: name.replace(weightPart, '').replace(stylePart, '').replace(SEPARATORS, ''),
    src: `local('${name.replace(SEPARATORS, ' ')}'), url('${url}')${format ? ` format('${format}')` : ''}`,
    style: stylePart && 'italic',
    weight: naming.FONT_WEIGHT[weight] ?? weight,
  };
}

export const ruleOf = ({ family, style, weight, src }: FontDefinition): string =>
  `@font-face {\n\tfont-family: '${family}';\n\tfont-style: ${style};\n\tfont-weight: ${weight};\n\tsrc: ${src};\n}`;

/** Returns the fonts that a style sheet declares, using the browser's CSS parser. */
export function fontsOfSheet(css: string): FontDefinition[] {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return [...sheet.cssRules]
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .map(({ style: rule }) => {
      const [family, style, weight] = [rule.fontFamily.replace(/^"|"$/g, ''), rule.fontStyle, rule.fontWeight];
      return { family, src: rule.getPropertyValue('src'), style, weight };
    });
}
