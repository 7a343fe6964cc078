/** A browser inflates each piece of input in one go. A piece of this size gives 8 MB at most. */
const INPUT_BYTES = 8192;
/** Other tasks, such as the frames of a running game, get a turn after this much output. */
const BYTES_PER_TASK = 2 ** 20;

/** Unlike a timer, a message is not delayed in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

function* split(parts: readonly Uint8Array[]): Generator<Uint8Array<ArrayBuffer>, undefined> {
  for (const part of parts)
    for (let at = 0; at < part.length; at += INPUT_BYTES) yield new Uint8Array(part.subarray(at, at + INPUT_BYTES));
}

/** Inflates a zlib stream with the host's own decoder, and rejects if the stream is damaged or incomplete. */
export async function inflateInParts(
  parts: readonly Uint8Array[],
  receive: (bytes: Uint8Array) => void,
): Promise<void> {
  const pieces = split(parts);
  const input = new ReadableStream<BufferSource>({
    pull(controller) {
      const { value } = pieces.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
  const reader = input.pipeThrough(new DecompressionStream('deflate')).getReader();
  try {
    for (let sinceTurn = 0, read = await reader.read(); !read.done; read = await reader.read()) {
      receive(read.value);
      sinceTurn += read.value.length;
      if (sinceTurn < BYTES_PER_TASK) continue;
      sinceTurn = 0;
      await nextTask();
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}
