import { gzipSync } from 'node:zlib';

const formatBytes = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;

function row(label: string, [files, size, gzipped]: readonly string[]): string {
  return `  ${label.padEnd(22)}${files.padStart(6)}${size.padStart(12)}${gzipped.padStart(12)}`;
}

/** Formats a table with a row for each group that has files, and a total. */
export function formatSizes(groups: Readonly<Record<string, readonly Uint8Array[]>>): string[] {
  const total = [0, 0, 0];
  const cells = ([count, ...sizes]: readonly number[]): string[] => [`${count}`, ...sizes.map(formatBytes)];
  const rows = Object.entries(groups).flatMap(([label, files]) => {
    const sums = [0, 0, 0];
    for (const bytes of files) {
      // A server sends the uncompressed file when that is smaller.
      [1, bytes.length, Math.min(bytes.length, gzipSync(bytes).length)].forEach((amount, column) => {
        sums[column] += amount;
        total[column] += amount;
      });
    }
    return files.length > 0 ? row(label, cells(sums)) : [];
  });
  return [row('', ['Files', 'Size', 'Gzipped']), ...rows, row('Total', cells(total))];
}
