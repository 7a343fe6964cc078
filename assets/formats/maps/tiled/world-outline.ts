// A Tiled world places maps side by side. It lists them, or gives patterns that read a position from each file's name.
import { describe } from '../../../../engine/describe.js';
import { Fields, fileNameOf } from '../../fields.js';
import type { Content } from '../../recognize.js';
import { aDistance, type MapFiles } from '../map-files.js';

const MAX_MAPS = 4096;
const MAX_PATTERNS = 64;
const MAX_PATTERN_LENGTH = 256;

/** One map of a world. The position is that of the map's origin, in pixels. */
export interface WorldEntry {
  readonly location: string;
  readonly fileName: string;
  /** The file's name without its extension. It includes the folder only if another map has the same name. */
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

export interface WorldOutline {
  readonly fields: Fields;
  readonly patternCount: number;
  readonly entries: readonly WorldEntry[];
}

type Placement = Omit<WorldEntry, 'name'>;

const withoutExtension = (path: string): string => path.replace(/\.\w+$/, '');
export const baseNameOf = (path: string): string => withoutExtension(path.replace(/.*[\\/]/s, ''));

function checkCount(noun: string, count: number, limit: number): void {
  if (count > limit) throw new RangeError(`it has ${count} ${noun}, but the limit for a world is ${limit}`);
}

function readListed(value: unknown, index: number): Placement {
  const fileName = new Fields(`map ${index + 1}`, value).fileName('fileName');
  const fields = new Fields(`map ${index + 1} (${describe(fileName)})`, value);
  const [x, y] = [fields.number('x', aDistance, 0), fields.number('y', aDistance, 0)];
  return { location: fields.location, fileName, x, y };
}

function readExpression(pattern: Fields): RegExp {
  const source = pattern.text('regexp');
  if (source.length > MAX_PATTERN_LENGTH)
    pattern.throwInvalid('regexp', `at most ${MAX_PATTERN_LENGTH} characters long`);
  let expression: RegExp;
  try {
    expression = new RegExp(source);
  } catch {
    return pattern.throwInvalid('regexp', 'a regular expression that JavaScript accepts');
  }
  // With an empty alternative it matches any text, and the match has an item for each group.
  if (new RegExp(`${source}|`).exec('')?.length !== 3)
    pattern.throwInvalid('regexp', 'a regular expression with two groups, for x and y');
  if (/[+*}]\)[+*{]/.test(source.replace(/\\./g, '_')))
    pattern.throwInvalid('regexp', 'free of nested repeats such as (a+)+, which can take hours to match');
  return expression;
}

/** Returns a function that gives the position of a file, or undefined if the file's name does not match. */
function readPattern(value: unknown, index: number): (fileName: string) => Placement | undefined {
  const pattern = new Fields(`pattern ${index + 1}`, value);
  const expression = readExpression(pattern);
  const axes = [...'XY'].map((axis) => {
    const multiplier = pattern.number(`multiplier${axis}`, aDistance, 1);
    if (multiplier === 0) pattern.throwInvalid(`multiplier${axis}`, 'a number other than 0');
    return { multiplier, offset: pattern.number(`offset${axis}`, aDistance, 0) };
  });
  return (fileName) => {
    const match = expression.exec(fileName.replace(/.*\//s, ''));
    if (!match) return undefined;
    const location = `${pattern.location} (${describe(fileName)})`;
    const [x, y] = axes.map(({ multiplier, offset }, axis) => {
      const text = match[axis + 1] ?? '';
      const position = Number(text) * multiplier + offset;
      if (aDistance.accepts(position)) return position;
      throw new RangeError(
        `${location}: group ${axis + 1} matches ${describe(text)}, but the position must be ${aDistance.expects}`,
      );
    });
    return { location, fileName, x, y };
  };
}

/** A file is placed once: by the list if it is there, or else by the first pattern that it matches. */
async function matchPatterns(patterns: readonly unknown[], listed: Placement[], files: MapFiles): Promise<Placement[]> {
  const matchers = patterns.map(readPattern);
  const names = (await files.listFolder()).map((name) => fileNameOf('a name in the option "maps"', name)).sort();
  const placed = new Set(listed.map(({ fileName }) => fileName.replace(/^\.\//, '')));
  const found: Placement[] = [];
  for (const match of matchers) {
    for (const name of names) {
      const placement = placed.has(name) || !/\.(tmx|tmj|json|xml)$/i.test(name) ? undefined : match(name);
      if (!placement) continue;
      found.push(placement);
      placed.add(name);
    }
  }
  if (placed.size === 0)
    throw new Error('its patterns match the name of no map in its folder, or in the option "maps"');
  return found;
}

export async function readWorldOutline({ value }: Content, files: MapFiles): Promise<WorldOutline> {
  const fields = new Fields('', value);
  const [maps, patterns] = [fields.list('maps', []), fields.list('patterns', [])];
  checkCount('maps', maps.length, MAX_MAPS);
  checkCount('patterns', patterns.length, MAX_PATTERNS);
  const listed = maps.map(readListed);
  const placements = patterns.length > 0 ? [...listed, ...(await matchPatterns(patterns, listed, files))] : listed;
  checkCount('maps', placements.length, MAX_MAPS);
  const counts = new Map<string, number>();
  for (const name of placements.map(({ fileName }) => baseNameOf(fileName)))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const entries = placements.map((placement) => {
    const name = baseNameOf(placement.fileName);
    return { ...placement, name: counts.get(name) === 1 ? name : withoutExtension(placement.fileName) };
  });
  return { fields, patternCount: patterns.length, entries };
}
