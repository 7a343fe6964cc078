export interface EncodingHints {
  /** What the game says that it is. */
  readonly encoding?: string;
  /** What the server says. */
  readonly charset?: string;
}

/** Text without its byte-order mark. */
export function decodeText(bytes: Uint8Array, { encoding, charset }: EncodingHints = {}): string {
  const marked =
    bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : '';
  return new TextDecoder(marked || encoding || charset, { fatal: true }).decode(bytes);
}
