// Wraps a user's GLSL in a complete fragment shader, and translates the compiler's errors back to the user's lines.
import { type DeclaredUniform, declareUniform, type UniformRecord } from './uniforms.js';

/** The filtered image takes one more input. */
export const MAX_TEXTURES = 7;

const BUILT_IN_UNIFORMS: Readonly<Record<string, string>> = {
  time: 'float',
  contentOrigin: 'vec2',
  contentSize: 'vec2',
  texelSize: 'vec2',
};

/**
 * `kinoraArea` is the uv of the image's top left corner, and then its size in texels. A frame has three columns: its
 * region in texels, its trimmed box as fractions of its size, and whether it is rotated, smoothed and present.
 * The result is clamped to a valid premultiplied colour, because the renderers would disagree on any other.
 */
const PRELUDE = `#version 300 es
precision highp float;
precision highp int;
uniform float time;
uniform vec2 contentOrigin, contentSize, texelSize;
uniform vec4 kinoraArea;
uniform sampler2D kinoraInput0;
out vec4 kinoraColor;

vec4 image(vec2 uv) {
  vec2 at = (uv - kinoraArea.xy) / texelSize;
  vec2 inside = clamp(at, vec2(0.5), kinoraArea.zw - 0.5);
  vec2 coverage = max(1.0 - abs(at - inside), 0.0);
  return textureLod(kinoraInput0, inside / vec2(textureSize(kinoraInput0, 0)), 0.0) * (coverage.x * coverage.y);
}

vec4 kinoraSample(sampler2D source, mat3x4 frame, vec2 uv) {
  vec2 inBox = (clamp(uv, 0.0, 1.0) - frame[1].xy) / frame[1].zw;
  float coverage = frame[2].z * float(all(lessThanEqual(abs(inBox - 0.5), vec2(0.50001))));
  vec2 stored = frame[2].x > 0.0 ? vec2(1.0 - inBox.y, inBox.x) : inBox;
  vec2 at = clamp(stored * frame[0].zw, vec2(0.5), frame[0].zw - 0.5);
  at = frame[0].xy + (frame[2].y > 0.0 ? at : floor(at) + 0.5);
  return textureLod(source, at / vec2(textureSize(source, 0)), 0.0) * coverage;
}

vec4 shade(vec2 uv);

void main() {
  vec4 color = clamp(shade(kinoraArea.xy + gl_FragCoord.xy * texelSize), 0.0, 1.0);
  kinoraColor = vec4(min(color.rgb, color.a), color.a);
}
`;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

const itemTypeOf = ({ type }: DeclaredUniform): string => (type === 'color' ? 'vec4' : type);
const bracketsOf = ({ length }: DeclaredUniform): string => (length > 0 ? `[${length}]` : '');

const textureDeclarations = ({ name }: DeclaredUniform, index: number): string => `
uniform sampler2D kinoraInput${index + 1};
uniform mat3x4 kinoraFrame${index + 1};
uniform vec2 ${name}Size;
vec4 ${name}(vec2 kinoraUv) {
  return kinoraSample(kinoraInput${index + 1}, kinoraFrame${index + 1}, kinoraUv);
}
`;

export class UserShader {
  /** Names the shader in errors. */
  readonly title: string;
  readonly uniforms: readonly DeclaredUniform[];
  /** The uniforms that are textures, and all the others. */
  readonly textures: readonly DeclaredUniform[];
  readonly numeric: readonly DeclaredUniform[];
  readonly usesTime: boolean;
  /** The complete fragment shader. */
  readonly source: string;
  readonly #userLines: readonly string[];
  readonly #headerLines: readonly string[];

  constructor(title: string, glsl: string, uniforms: UniformRecord) {
    this.title = title;
    this.uniforms = Object.entries(uniforms).map(([name, given]) => declareUniform(title, name, given));
    this.textures = this.uniforms.filter(({ type }) => type === 'texture');
    this.numeric = this.uniforms.filter(({ type }) => type !== 'texture');
    for (const { name } of this.uniforms) this.#checkName(name);
    if (this.textures.length > MAX_TEXTURES)
      throw new RangeError(`${title}: it has ${this.textures.length} textures, but the limit is ${MAX_TEXTURES}`);

    this.#userLines = glsl.split(/\r\n?|\n/);
    // Text is replaced by spaces and never removed, so that every line keeps its number.
    const code = this.#userLines
      .join('\n')
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, blank)
      .replace(/^[ \t]*#[ \t]*version\b.*/m, blank)
      .replace(
        /\buniform\s+(?:(?:lowp|mediump|highp)\s+)?(\w+)(\s*\[[^\]]*\])?([^;{}]*);/g,
        (text, type, size, names) => {
          for (const declarator of names.split(',')) this.#checkDeclaration(type, declarator + (size ?? ''));
          return blank(text);
        },
      );
    if (!/\bshade\s*\(/.test(code) || /\bvoid\s+main\s*\(/.test(code))
      throw new TypeError(`${title}: the GLSL must define the function "vec4 shade(vec2 uv)", and no "main"`);
    this.usesTime = /\btime\b/.test(code);

    const declarations = this.numeric.map(
      (uniform) => `uniform ${itemTypeOf(uniform)} ${uniform.name}${bracketsOf(uniform)};\n`,
    );
    const header = PRELUDE + this.textures.map(textureDeclarations).join('') + declarations.join('');
    this.#headerLines = header.split('\n').slice(0, -1);
    this.source = header + code;
  }

  /** Turns a compiler's or linker's log into a message with the user's own line numbers and lines. */
  explain(log: string): string {
    const entries = log
      .replaceAll('\0', '')
      .split('\n')
      .filter((entry) => entry.trim() !== '' && !entry.startsWith('WARNING'));
    const problems = entries.map((entry) => {
      const [, number, problem] = /^ERROR: \d+:(\d+): (.*)/.exec(entry) ?? [];
      const index = Number(number) - 1;
      if (!(index >= 0)) return entry.trim();
      if (index < this.#headerLines.length) return `in "${this.#headerLines[index].trim()}": ${problem}`;
      const line = Math.min(index - this.#headerLines.length, this.#userLines.length - 1);
      return `line ${line + 1}: ${problem}\n    ${this.#userLines[line].trim()}`;
    });
    return `${this.title} cannot be compiled:\n${problems.join('\n') || 'the browser gave no reason'}`;
  }

  #checkName(name: string): void {
    const subject = `${this.title}: the uniform "${name}"`;
    if (!/^[a-zA-Z]\w*$/.test(name) || /^(gl_|webgl_|kinora)|__/.test(name))
      throw new TypeError(`${subject} must have a name that GLSL allows, which does not begin with "gl_" or "kinora"`);
    const isTaken = Object.hasOwn(BUILT_IN_UNIFORMS, name) || ['image', 'shade', 'main'].includes(name);
    if (isTaken || this.textures.some((texture) => name === `${texture.name}Size`))
      throw new TypeError(`${subject} has a name that Kinora already declares. Choose another name`);
  }

  /** The uniforms are declared for the user, who may still repeat a declaration if it agrees. */
  #checkDeclaration(type: string, declarator: string): void {
    const [, name = '', length] = /(\w+)\s*(?:\[\s*(\w*))?/.exec(declarator) ?? [];
    const subject = `${this.title}: the GLSL declares the uniform "${name}"`;
    if (type.includes('sampler')) {
      throw new TypeError(
        `${subject} as a ${type}. Remove that line. Read the filtered image with image(uv), and a texture in "uniforms" with ${name}(uv)`,
      );
    }
    const uniform = this.uniforms.find((candidate) => candidate.name === name);
    if (!uniform && !Object.hasOwn(BUILT_IN_UNIFORMS, name))
      throw new TypeError(`${subject}, but "uniforms" has no value for it`);
    const wanted = uniform ? itemTypeOf(uniform) + bracketsOf(uniform) : BUILT_IN_UNIFORMS[name];
    // A length that is a macro or a constant is taken to be right.
    const found = length === undefined ? type : `${type}[${/^\d+$/.test(length) ? length : uniform?.length}]`;
    if (found !== wanted) throw new TypeError(`${subject} as ${found}, but its value has the type ${wanted}`);
  }
}
