import { importSource } from './import-source.mjs';
import { fromRoot, ROOT } from './paths.mjs';

const notices = await importSource('cli/build/notices.ts');

/** Returns a comment with Kinora's licence and the notice of each package among a bundle's inputs. */
export function noticesFor(inputs) {
  const sources = inputs.map((path) => fromRoot(path));
  const text = notices.noticesFor(sources, ROOT, (problem) => {
    throw new Error(problem);
  });
  return `/*!\n${text.replaceAll('*/', '* /')}\n*/\n`;
}
