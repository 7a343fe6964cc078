/** The request never got an answer that could be read, as opposed to a refusal. */
export class Unreachable extends Error {}

/** Fetches a whole file. Errors finish "cannot load ...: ". */
export async function fetchFile(url: URL, signal: AbortSignal): Promise<Blob> {
  const response = await fetch(url, { signal }).catch((cause) => {
    throw new Unreachable('it could not be fetched. Is the server running, and does it allow this origin?', { cause });
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  return response.blob();
}

export async function fetchBytes(url: URL, signal: AbortSignal): Promise<Uint8Array> {
  const file = await fetchFile(url, signal);
  return new Uint8Array(await file.arrayBuffer());
}
