import type { AssetJob } from './asset-job.js';
import { checkSize, type Delivery, MOST_TEXT_BYTES } from './download.js';
import type { OpenedFile } from './job.js';

export function openedFile(src: string, { bytes, size, contentType }: Delivery, job: AssetJob): OpenedFile {
  const encoding = job.options.encoding;
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  const text = async (): Promise<string> => {
    checkSize(bytes.length, MOST_TEXT_BYTES);
    return (await import('../formats/text/decode-text.js')).decodeText(bytes, { encoding, charset });
  };
  return {
    src,
    bytes,
    size,
    mimeType: contentType.split(';')[0].trim().toLowerCase(),
    signal: job.signal,
    load: job.loaderFrom(src),
    text,
    json: async () => (await import('../formats/text/json.js')).parseJson(await text()),
    xml: async () => (await import('../formats/text/xml.js')).parseXml(await text()),
  };
}
