import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { atlasSyntaxOf, type DataKind, detectKind, parseContent, syntaxOf } from '../../assets/formats/recognize.js';
import { sniff } from '../../assets/formats/sniff.js';
import { typeOf } from '../../assets/infer-type.js';
import { extensionOf } from '../../assets/urls.js';
import type { AssetFile } from '../../engine/assets/asset-file.js';
import { LoadError } from '../../engine/assets/loader.js';
import { FACTS_BY_MEANING, plainDataFacts } from './data-facts.js';
import { type Facts, InspectedFile } from './inspected-file.js';
import { FACTS_BY_TYPE } from './media-facts.js';

export interface InspectOptions {
  readonly base?: string;
  readonly encoding?: string;
  readonly type?: DataKind;
}

export interface Report extends Facts {
  readonly bytes: number;
  /** The names of the references that are missing. */
  readonly missing: readonly string[];
}

async function factsOf(inspected: InspectedFile, file: AssetFile, forcedType: DataKind | undefined): Promise<Facts> {
  const [extension, named, content] = [extensionOf(inspected.key), typeOf({ src: inspected.key }), sniff(file.bytes)];
  const isData = extension === 'json' || extension === 'xml';
  // A recognised file signature takes priority over the extension. Otherwise the extension decides the type.
  const hasSignature = ['image', 'font', 'bitmapFont'].includes(content) || (content === 'sound' && named !== 'video');
  const isAtlas = content === 'atlas' || (atlasSyntaxOf(extension) && (content === 'text' || content === 'binary'));
  const type = isAtlas ? 'atlas' : hasSignature ? content : (named ?? (isData ? extension : content));
  const describe = !forcedType && FACTS_BY_TYPE[type];
  if (describe) return describe(inspected, file);
  const expected = forcedType ?? (type === 'atlas' || type === 'bitmapFont' || type === 'tileMap' ? type : undefined);
  const parsed = await parseContent(
    file,
    expected === 'bitmapFont' ? 'text' : type === 'xml' ? 'xml' : (atlasSyntaxOf(extension) ?? syntaxOf(extension)),
  );
  const meaning = forcedType ?? detectKind(parsed) ?? expected;
  return meaning ? FACTS_BY_MEANING[meaning](inspected, parsed) : plainDataFacts(parsed);
}

/** Inspects a file. It throws only if that file cannot be read, with a message that completes "cannot read FILE: ". */
export async function inspectFile(path: string, { base = '.', encoding, type }: InspectOptions = {}): Promise<Report> {
  const inspected = new InspectedFile(pathToFileURL(path).href, encoding, pathToFileURL(join(resolve(base), '/')));
  try {
    const file = (await inspected.load({ read: (opened) => opened })) as AssetFile;
    const { kind, references = [], problems = [], ...facts } = await factsOf(inspected, file, type);
    const missing = references.filter(({ status }) => status === 'missing').map(({ name }) => name);
    return { kind, bytes: file.bytes.length, ...facts, references, missing, problems };
  } catch (error) {
    throw error instanceof LoadError ? error.cause : error;
  }
}
