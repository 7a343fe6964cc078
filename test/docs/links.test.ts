import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, fromRoot } from '../support/files.js';

/** Folders that are generated, installed, or frozen copies of a release. */
const SKIPPED = /(^|\/)(node_modules|dist|\.git)$|^test\/released\/\d/;

/** The targets of inline links and images, of reference definitions, and of HTML attributes. */
const LINK = /\]\(([^)\s]*)[^)]*\)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]*)"/gm;

function findPages(root, folder = '') {
  return readdirSync(posix.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED.test(path) ? [] : findPages(root, path);
    return path.endsWith('.md') ? path : [];
  });
}

const readProse = (file) => readFileSync(file, 'utf8').replace(/^ *```[\s\S]*?^ *```/gm, '');

/** Returns the anchors of a page's headings. As on GitHub, a repeated heading gets the suffix -1, -2 and so on. */
function anchorsOf(file) {
  const slugs = (readProse(file).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((other) => other === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

function findBrokenLinks(root) {
  return findPages(root).flatMap((page) => {
    const prose = readProse(posix.join(root, page)).replace(/`[^`\n]*`/g, '');
    return [...prose.matchAll(LINK)]
      .map(([, inline, definition, attribute]) => inline ?? definition ?? attribute)
      .filter((link) => {
        if (/^[a-z]+:/.test(link)) return false;
        const [path, anchor] = link.split('#');
        const file = path ? posix.join(root, page, '..', path) : posix.join(root, page);
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map((link) => `${page}: ${link}`);
  });
}

test('every relative link in every Markdown file leads to a file, and to a heading in it', () => {
  expect(findPages(fromRoot())).toEqual(expect.arrayContaining(['README.md', 'docs/architecture.md']));
  expect(findBrokenLinks(fromRoot())).toEqual([]);
});

test('a missing file, image or heading is reported, and code is ignored', () => {
  const root = folderWith({
    'a.md': [
      '# Top',
      '[good](b.md#the-step-1) [good](#top) [external](https://example.com/x.md) `[code](x.md)`',
      '[bad](c.md) [bad](b.md#comment) [bad](#the-step) <img src="d.png">',
      '[bad]: e.md',
    ].join('\n'),
    'b.md': '## The `step`\n## The step\n```sh\n# comment\n[code](x.md)\n```\n',
  });
  expect(findBrokenLinks(root)).toEqual(
    ['c.md', 'b.md#comment', '#the-step', 'd.png', 'e.md'].map((link) => `a.md: ${link}`),
  );
});
