import { readDraft } from '../../assets/formats/maps/tiled/read-draft.js';
import type { Content } from '../../assets/formats/recognize.js';
import type { Facts, Subject } from './subject.js';

export async function mapFacts(subject: Subject, content: Content): Promise<Facts> {
  const { columns, rows } = await readDraft(content);
  return { kind: 'tiled', width: columns, height: rows, problems: await subject.problemsOf('tileMap', []) };
}
