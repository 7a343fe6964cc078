import { type ComponentValue, Text } from 'kinora';

export const COLORS = { page: '#10131f', card: '#1b2033', line: '#363e5c', dim: '#9ba5c9', ink: '#eef1ff' } as const;

export function caption(text: string, size: number, more: Parameters<typeof Text>[0] = {}): ComponentValue {
  return Text({ text, font: `${size}px system-ui, sans-serif`, color: COLORS.ink, baseline: 'middle', ...more });
}
