import { sniff } from '../formats/sniff.js';
import type { Job } from '../loading/job.js';

/** Makes what a JSON, XML or font file describes. */
export async function makeData(job: Job): Promise<unknown> {
  const file = await job.open();
  return sniff(file.bytes) === 'xml' ? file.xml() : file.json();
}
