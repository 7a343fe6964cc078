import type { Job } from '../loading/job.js';
import { fetchOrTag } from './fetch-or-tag.js';

const CSS_URL = /(url\(\s*|@import\s+)(?:"([^"\n]*)"|'([^'\n]*)'|(?<=\(\s*)([^\s"')]+))/gi;

/** URLs in a `<style>` element are relative to the page and not to the CSS file, so they are made absolute. */
function withAbsoluteUrls(css: string, url: URL): string {
  return css.replace(CSS_URL, (match, opening, ...groups) => {
    const reference: string = groups[0] ?? groups[1] ?? groups[2];
    return /^([a-z][a-z\d+.-]*:|#|\/\/)/i.test(reference) ? match : `${opening}"${new URL(reference, url).href}"`;
  });
}

/**
 * Adds a style sheet to the page after `previous` resolves. Returns its text, or '' if only a `<link>` could load it.
 */
export async function makeStyles(job: Job, previous: Promise<unknown>): Promise<string> {
  const url = job.url;
  const text = await fetchOrTag(
    job,
    (file) => file.text(),
    async () => undefined,
  );
  const { page } = job.host;
  await previous;
  const css = text && !url.href.startsWith('data:') ? withAbsoluteUrls(text, url) : text;
  if (page) await job.withConnection(() => page.addStyles(url, css, job.signal));
  return text ?? '';
}
