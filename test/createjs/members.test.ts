import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { runInNode } from './support/in-node.js';

/** Notes `Name`, `Name.static` and `Name#member`, with what a new instance has and what it inherits. */
function listMembers(createjs, { note }) {
  const isPublic = (name) => !/(^|_)_|^_|^(constructor|prototype|arguments|caller)$/.test(name);
  const namesOf = (owner) =>
    owner && owner !== Object.prototype && owner !== Function.prototype
      ? [...Object.getOwnPropertyNames(owner), ...namesOf(Object.getPrototypeOf(owner))].filter(isPublic)
      : [];
  const ARGUMENTS = {
    ButtonHelper: () => [new createjs.Container()],
    DOMElement: () => [{ style: {} }],
    Tween: () => [{}],
    SpriteSheet: () => [{}],
  };
  const list = (path, value) => {
    for (const name of namesOf(value)) {
      note(`${path}.${name}`);
      if (/^[A-Z][a-z]/.test(name) && value[name]?.prototype) list(`${path}.${name}`, value[name]);
    }
    if (!value.prototype || !/^[A-Z]/.test(path)) return;
    let instance = value.prototype;
    try {
      instance = new value(...(ARGUMENTS[path]?.() ?? (/Loader$|Request$/.test(path) ? [{ src: 'a.png' }] : [])));
    } catch {}
    for (const name of namesOf(instance)) note(`${path}#${name}`);
  };
  for (const [name, value] of Object.entries(createjs)) {
    note(name);
    list(name, value);
  }
}

/** The manual's list, as patterns in which `*` stands for anything, and a class stands for all its members. */
function readLeftOut() {
  const [, section] = readFileSync(fromRoot('docs/createjs.md'), 'utf8').split(/^## Left out\n|^## Old/m);
  return [...section.matchAll(/^\|(.*?)\|/gm)]
    .flatMap(([, cell]) => [...cell.matchAll(/`(.+?)`/g)])
    .map(([, name]) => new RegExp(`^${name.replaceAll('.', '\\.').replaceAll('*', '.*')}($|[.#])`));
}

test('every public member of the original is here, or is in the manual as left out', () => {
  const [original, ours] = ['original', 'ours'].map((library) => new Set(runInNode(library, listMembers)));
  const lacking = [...original].filter((name) => !ours.has(name));
  const leftOut = readLeftOut();
  expect(original.size).toBeGreaterThan(2000);
  expect(lacking.filter((name) => !leftOut.some((pattern) => pattern.test(name)))).toEqual([]);
  expect(
    leftOut.filter((pattern) => !lacking.some((name) => pattern.test(name))),
    'listed, but not lacking',
  ).toEqual([]);
});
