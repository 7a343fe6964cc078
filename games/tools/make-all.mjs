// Runs every game's tools/, which write its assets/. The results are committed, so a build needs none of this.
import { existsSync, readdirSync } from 'node:fs';

const games = new URL('..', import.meta.url);
for (const game of readdirSync(games)) {
  const tools = new URL(`${game}/tools/`, games);
  for (const tool of existsSync(tools) ? readdirSync(tools) : []) {
    if (tool.endsWith('.mjs')) await import(new URL(tool, tools));
  }
}
