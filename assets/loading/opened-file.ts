import { checkSize, type DownloadResult, MAX_TEXT_BYTES } from './download.js';
import type { Job, OpenedFile } from './job.js';

/** Wraps a download as an `OpenedFile`. `onParseError` is called if `text`, `json` or `xml` fails. */
export function createOpenedFile(
  src: string,
  { bytes, size, contentType }: DownloadResult,
  job: Job,
  onParseError: () => void,
): OpenedFile {
  const text = async (): Promise<string> => {
    checkSize(bytes.length, MAX_TEXT_BYTES);
    return (await import('../formats/text/decode-text.js')).decodeResponse(bytes, contentType, job.options.encoding);
  };
  const reportingErrors =
    <Value>(read: () => Promise<Value>) =>
    (): Promise<Value> =>
      read().catch((error) => {
        onParseError();
        throw error;
      });
  return {
    src,
    bytes,
    size,
    mimeType: contentType.split(';')[0].trim().toLowerCase(),
    signal: job.signal,
    text: reportingErrors(text),
    json: reportingErrors(async () => (await import('../formats/text/json.js')).parseJson(await text())),
    xml: reportingErrors(async () => (await import('../formats/text/xml.js')).parseXml(await text())),
  };
}
