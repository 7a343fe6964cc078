import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/files.js';
import { contentsOf, kinora, PAGE } from './command-line.js';

function project(files = {}) {
  const root = folderWith({ 'index.html': PAGE, 'src/main.ts': 'console.log("first" as string);', ...files });
  return {
    root,
    write: (path, text) => writeFileSync(join(root, path), text),
    build: (...flags) => kinora('build', root, ...flags),
    built: () => contentsOf(join(root, 'dist')),
  };
}

test('the printed sizes match the files, and lazily loaded code is listed separately', async () => {
  const { build, built } = project({
    'src/main.ts': 'onclick = () => import("./later.js");',
    'src/later.ts': `console.log("${'x'.repeat(5000)}");`,
    'public/a.txt': 'a'.repeat(12_000),
    'public/maps/b.txt': 'b'.repeat(300),
  });
  const { out, code, errors } = await build();
  expect([code, errors]).toEqual([0, '']);
  expect(out).toMatch(/Assets +2 +12\.3 kB +0\.1 kB/);
  expect(out).toMatch(/Code at startup +1 +0\.\d kB/);
  expect(out).toMatch(/Code loaded later +1 +5\.\d kB/);
  const { '.kinora-build': _, ...files } = built();
  const total = (Object.values(files).join('').length / 1000).toFixed(1);
  expect(out).toMatch(new RegExp(`Total +${Object.keys(files).length} +${total} kB`));
});

test("a later build deletes the previous build's files, and keeps all other files", async () => {
  const { root, write, build, built } = project({ 'public/old/a.txt': 'a', 'dist/CNAME': 'mine' });
  await build();
  write('dist/code/notes.txt', 'mine too');
  write('src/main.ts', 'console.log("second");');
  rmSync(join(root, 'public'), { recursive: true });
  expect((await build()).code).toBe(0);
  expect(built()).toMatchObject({ CNAME: 'mine', 'code/notes.txt': 'mine too' });
  const scripts = Object.keys(built()).filter((path) => path.endsWith('.js'));
  expect(scripts.map((path) => built()[path])).toEqual([expect.stringContaining('second')]);
  expect(built()['index.html']).toContain(`src="${scripts[0]}"`);
  expect(existsSync(join(root, 'dist/old'))).toBe(false);
});

test('a built file that has been edited stops the next build, which changes nothing', async () => {
  const { write, build, built } = project();
  await build();
  write('dist/index.html', 'edited');
  write('src/main.ts', 'console.log("second");');
  const before = built();
  expect(await build()).toMatchObject({
    code: 1,
    errors: expect.stringMatching(/conflicting files.*\n {2}index.html$/),
  });
  expect(built()).toEqual(before);
});

test('code that does not build is reported with its location, and the previous build is kept', async () => {
  const { write, build, built } = project();
  await build();
  const before = built();
  write('src/main.ts', '\nconst = 1;');
  const { code, errors } = await build();
  expect([code, errors]).toEqual([1, expect.stringMatching(/^kinora: the game does not build\n.*src\/main.ts:2:6/s)]);
  expect(built()).toEqual(before);
});

test('--out chooses the folder, but not one that contains the project or is inside public/', async () => {
  const { root, build } = project();
  const before = contentsOf(root);
  expect((await build('--out', root)).errors).toContain('contains the project itself');
  expect((await build('--out', join(root, 'public/site'))).errors).toContain('inside public/');
  const out = join(folderWith(), 'new/site');
  expect((await build('--out', out)).code).toBe(0);
  expect(Object.keys(contentsOf(out))).toContain('index.html');
  expect(contentsOf(root)).toEqual(before);
});

test('dot files and links out of the project are not published', async () => {
  const { root, build, built } = project({ 'public/.env': 'private', 'public/a.txt': 'a', 'notes.md': 'private' });
  symlinkSync(folderWith({ 'diary.txt': 'private' }), join(root, 'public/linked'), 'junction');
  expect((await build()).errors).toContain('public/linked is skipped');
  expect(built()['a.txt']).toBe('a');
  expect(Object.values(built())).not.toContain('private');
});

test("a page's URLs lose their leading slash, and such a URL in the code gets a warning", async () => {
  const { build, built } = project({
    'index.html': '<img src="/a b.png"><!-- <img src="/x"> --><script type="module" src="/src/main.js"></script>',
    'src/main.ts': 'import "./look.css"; fetch("/a b.png");',
    'src/look.css': 'body { margin: 0 }',
    'public/a b.png': '',
  });
  expect((await build()).errors).toMatch(/^Warning: the code refers to "\/a b.png".*leading slash$/);
  expect(built()['index.html'].replace(/-\w{8}\./g, '.')).toBe(
    '<img src="./a b.png"><!-- <img src="/x"> --><link rel="stylesheet" href="code/main.css">' +
      '<script type="module" src="code/main.js"></script>',
  );
});

test("the notices quote each bundled package's licence, and no other", async () => {
  const { root, build, built } = project({ 'src/main.ts': 'import "used";' });
  for (const name of ['used', 'idle']) {
    const folder = join(root, 'node_modules', name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '1.0.0', license: 'MIT' }));
    writeFileSync(join(folder, 'index.js'), 'console.log(1);');
    writeFileSync(join(folder, 'LICENSE'), `The terms of ${name}`);
  }
  await build();
  expect(built()['code/NOTICES.txt']).toMatch(/used 1.0.0 \(MIT\).*\nThe terms of used/);
  expect(built()['code/NOTICES.txt']).not.toContain('idle');
});

test('a public file can become a folder, and a folder can become a file', async () => {
  const { root, write, build, built } = project({ 'public/a': 'file', 'public/b/deep/one.txt': '1' });
  await build();
  for (const name of ['a', 'b']) rmSync(join(root, 'public', name), { recursive: true });
  mkdirSync(join(root, 'public/a/deep'), { recursive: true });
  write('public/a/deep/two.txt', '2');
  write('public/b', 'file');
  expect(await build()).toMatchObject({ code: 0, errors: '' });
  expect(built()).toMatchObject({ 'a/deep/two.txt': '2', b: 'file' });
});

test("a folder that holds a file of the user's does not become a file", async () => {
  const { root, write, build, built } = project({ 'public/b/one.txt': '1' });
  await build();
  write('dist/b/mine.txt', 'mine');
  rmSync(join(root, 'public/b'), { recursive: true });
  write('public/b', 'file');
  const before = built();
  expect(await build()).toMatchObject({ code: 1, errors: expect.stringMatching(/conflicting files.*\n {2}b$/) });
  expect(built()).toEqual(before);
});

test.each([
  ['public/code', 1, 'public/code is a file, but the bundled code needs a folder'],
  ['public/index.html/a.txt', 1, 'index.html and public/index.html would have the same URL'],
  ['public/code/NOTICES.txt', 0, 'public/code/NOTICES.txt is skipped'],
  ['public/.well-known/a.txt', 0, 'public/.well-known is skipped'],
])('%s cannot be published, and the build says so', async (path, code, message) => {
  expect(await project({ [path]: 'a' }).build()).toMatchObject({ code, errors: expect.stringContaining(message) });
});

const STYLED = {
  'src/main.ts': 'import "./look.css";',
  'src/near.png': 'near',
  'src/both.png': 'both, near',
  'src/a #1.woff2': 'font',
  'public/both.png': 'both, public',
  'public/art/far away.png': 'far',
  'node_modules/icons/star.svg': 'star',
};

/** The text of the file that each `url()` of the built style sheet leads to, when the site is under a sub-path. */
function followCssUrls(files) {
  const sheet = Object.keys(files).find((path) => /^code\/.*\.css$/.test(path));
  return [...files[sheet].matchAll(/url\("?(.*?)"?\)/g)].map(([, written]) => {
    const { pathname, search, hash } = new URL(written, `https://game.example/sub/${sheet}`);
    return files[decodeURIComponent(pathname).replace('/sub/', '')] + search + hash;
  });
}

test.each([
  ['near.png', 'near'],
  ['./near.png', 'near'],
  ['/src/near.png', 'near'],
  ['both.png', 'both, near'],
  ['/both.png', 'both, public'],
  ['"a %231.woff2?v=2#iefix"', 'font?v=2#iefix'],
  ['art/far%20away.png', 'far'],
  ['"/art/far away.png#part"', 'far#part'],
  ['"../art/far away.png"', 'far'],
  ['"../public/art/far away.png"', 'far'],
  ['icons/star.svg', 'star'],
])('url(%s) in imported CSS leads to its file', async (url, text) => {
  const { build, built } = project({ ...STYLED, 'src/look.css': `a { background: url(${url}) }` });
  expect(await build()).toMatchObject({ code: 0, errors: '' });
  expect(followCssUrls(built())).toEqual([text]);
  expect(Object.values(built()).filter((one) => one === text.split(/[?#]/)[0])).toHaveLength(1);
});

test('CSS can import a public style sheet, and its other URLs are left alone', async () => {
  const others = ['data:image/png;base64,AAAA', 'https://game.example/a.png', '//game.example/b.png', '#blur'];
  const { build, built } = project({
    ...STYLED,
    'src/look.css': `@import "/art/theme.css"; a { mask: ${others.map((url) => `url(${url})`)} }`,
    'public/art/theme.css': 'b { background: url("far away.png") }',
  });
  expect(await build()).toMatchObject({ code: 0, errors: '' });
  expect(followCssUrls(built())[0]).toBe('far');
  expect(Object.values(built()).join('')).toContain(`mask:${others.map((url) => `url(${url})`)}`);
});

test.each([
  ['lost.png', 'There is no file "lost.png" beside this style sheet or in public/'],
  ['/lost.png', `There is no file "/lost.png" in the game's folder or in public/`],
  ['../public/.hidden/a.png', 'public/.hidden/a.png is not published'],
])('url(%s) is an error that gives its place', async (url, message) => {
  const css = `\na { background: url(${url}) }`;
  const { code, errors } = await project({ ...STYLED, 'src/look.css': css, 'public/.hidden/a.png': '' }).build();
  expect([code, errors]).toEqual([1, expect.stringContaining(message)]);
  expect(errors).toContain('src/look.css:2:16');
});

test("the URLs of a page's own CSS and of a srcset are made relative, and a missing file gets a warning", async () => {
  const page = (slash) =>
    `<style>/* url(/x.png) */ a { content: "url(/y.png)"; mask: url('${slash}a.png'), url(lost.png) }</style>` +
    `<img srcset="${slash}a.png 1x,${slash}a.png, data:,b.png 2x, gone.png 3x" style="mask: url(${slash}a.png)">`;
  const { build, built } = project({ 'index.html': page('/'), 'public/a.png': '' });
  expect((await build()).errors.split('\n')).toEqual(
    ['lost.png', 'gone.png'].map((name) => `Warning: index.html refers to "${name}", but there is no public/${name}`),
  );
  expect(built()['index.html']).toBe(page('./'));
});

test('a file that the code names through import.meta.url gets a warning', async () => {
  const { build } = project({ 'src/main.ts': 'fetch(new URL("./a.bin", import.meta.url));', 'src/a.bin': '' });
  expect((await build()).errors).toMatch(/^Warning: src\/main.ts refers to ".\/a.bin" through import.meta.url/);
});
