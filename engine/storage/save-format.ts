// Storage format 1 is JSON: {"format":1,"values":{"best":120}}. NaN and the infinities, which JSON lacks, are strings.
import type { Schema } from '../ecs/component.js';
import { toStored } from '../ecs/fields.js';
import { anObject } from '../rules.js';

const STORAGE_FORMAT = 1;

export type SaveValues = Record<string, unknown>;

export interface DecodedSave {
  /** A damaged save may still have some valid values. A save in a newer format gives none. */
  readonly state: 'valid' | 'damaged' | 'newer';
  /** Describes what is wrong with a save that is not valid. */
  readonly problem?: string;
  /** The values that are valid for their fields, in their public form. */
  readonly values: SaveValues;
  /** The values that have no field. They are kept, because another version of the game may need them. */
  readonly unknownValues: SaveValues;
}

/** Converts a value that has passed its field's rule to what a column would return for it. */
export function normalizeValue({ fields }: Schema, index: number, value: unknown): unknown {
  const { kind } = fields[index];
  return kind === 'bool' ? Boolean(value) : kind === 'f32' ? Math.fround(value as number) : toStored(kind, value);
}

function parse(text: string): { format?: unknown; values?: unknown } | null | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The text is empty if nothing has been stored. */
export function decodeSave(schema: Schema, text: string): DecodedSave {
  const [values, unknownValues]: SaveValues[] = [{}, Object.create(null)];
  if (text === '') return { state: 'valid', values, unknownValues };
  const saved = parse(text);
  if (typeof saved?.format === 'number' && saved.format > STORAGE_FORMAT) {
    return {
      state: 'newer',
      problem: `it has format ${saved.format}, and this version reads ${STORAGE_FORMAT}`,
      values,
      unknownValues,
    };
  }
  if (saved?.format !== STORAGE_FORMAT || !anObject.accepts(saved.values)) {
    return {
      state: 'damaged',
      problem: saved === undefined ? 'it is not JSON' : 'it is not a save',
      values,
      unknownValues,
    };
  }
  const problems: string[] = [];
  for (const [name, given] of Object.entries(saved.values as SaveValues)) {
    const index = schema.indexByName.get(name);
    if (index === undefined) {
      unknownValues[name] = given;
      continue;
    }
    const { kind, rule } = schema.fields[index];
    const isNonFinite = kind !== 'string' && ['NaN', 'Infinity', '-Infinity'].includes(given as string);
    const value = isNonFinite ? Number(given) : given;
    if (rule.accepts(value)) values[name] = normalizeValue(schema, index, value);
    else problems.push(`"${name}" is not ${rule.expects}`);
  }
  return problems.length > 0
    ? { state: 'damaged', problem: problems.join(', and '), values, unknownValues }
    : { state: 'valid', values, unknownValues };
}

export function encodeSave(values: SaveValues): string {
  return JSON.stringify({ format: STORAGE_FORMAT, values }, (_, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
}
