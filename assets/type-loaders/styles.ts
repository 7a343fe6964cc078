import type { Job } from '../loading/job.js';
import { fetchOrTag } from './fetch-or-tag.js';

const ADDRESS = /(url\(\s*|@import\s+)(?:"([^"\n]*)"|'([^'\n]*)'|(?<=\(\s*)([^\s"')]+))/gi;

/** A sheet that is put in the page as text counts its addresses from the page, so they are written out in full. */
function withFullAddresses(css: string, url: URL): string {
  return css.replace(ADDRESS, (whole, opening, ...forms) => {
    const address: string = forms[0] ?? forms[1] ?? forms[2];
    return /^([a-z][a-z\d+.-]*:|#|\/\/)/i.test(address) ? whole : `${opening}"${new URL(address, url).href}"`;
  });
}

/** Adds a style sheet to the page once `turn` has come, and gives its text: '' if only a tag could get it. */
export async function makeStyles(job: Job, turn: Promise<unknown>): Promise<string> {
  const url = job.urlOf();
  const text = await fetchOrTag(
    job,
    (file) => file.text(),
    async () => undefined,
  );
  const { page } = job.host;
  await turn;
  const css = text && !url.href.startsWith('data:') ? withFullAddresses(text, url) : text;
  if (page) await job.withConnection(() => page.addStyles(url, css, job.signal));
  return text ?? '';
}
