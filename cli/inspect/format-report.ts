import { isObject } from '../../assets/formats/fields.js';
import type { Report } from './inspect-file.js';
import type { Reference } from './inspected-file.js';

const MAX_LISTED = 12;
const MAX_VALUE_LENGTH = 100;

/** Turns "frameCount" into "frames", and "lineHeight" into "line height". */
const labelOf = (name: string): string =>
  name
    .replace(/Count$/, (_, at) => (name.slice(0, at) === 'child' ? 'ren' : 's'))
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function formatValue(value: unknown): string {
  if (isObject(value))
    return Object.entries(value)
      .map(([name, member]) => `${labelOf(name)} ${formatValue(member)}`)
      .join(', ');
  if (!Array.isArray(value)) {
    const text = typeof value === 'number' ? `${Number(value.toFixed(3))}` : `${value ?? 'unknown'}`;
    return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}...` : text;
  }
  const more = value.length > MAX_LISTED ? ` and ${value.length - MAX_LISTED} more` : '';
  return value.slice(0, MAX_LISTED).map(formatValue).join(', ') + more;
}

/** Formats one fact as rows. A list of records, such as levels, gets a row for each record. */
function formatFact(name: string, value: unknown): string[][] {
  if (!Array.isArray(value) || !isObject(value[0])) return [[labelOf(name), formatValue(value)]];
  const rows = value.slice(0, MAX_LISTED).map((record) => ['', formatValue(record)]);
  return value.length > MAX_LISTED ? [...rows, ['', `and ${value.length - MAX_LISTED} more`]] : rows;
}

function formatReference({ name, status, path }: Reference): string[] {
  if (status === 'missing') return ['MISSING', path === name ? name : `${name} (expected at ${path})`];
  return [status, path ?? name];
}

/** Formats a report for a person to read. Every missing file is listed, while other long lists are truncated. */
export function formatReport(path: string, report: Report): string[] {
  const { kind, format, bytes, references = [], problems = [], missing: _, ...facts } = report;
  const present = references.filter(({ status }) => status !== 'missing');
  const rows = [
    ...Object.entries(facts)
      .filter(([, value]) => value !== undefined && formatValue(value) !== '')
      .flatMap(([name, value]) => formatFact(name, value)),
    ...present.slice(0, MAX_LISTED).map(formatReference),
    ...(present.length > MAX_LISTED ? [['', `and ${present.length - MAX_LISTED} more`]] : []),
    ...references.filter(({ status }) => status === 'missing').map(formatReference),
    ...problems.map((problem) => ['PROBLEM', problem]),
  ];
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  return [
    `${path}: ${kind}${format ? ` (${format})` : ''}, ${bytes} bytes`,
    ...rows.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`),
  ];
}
