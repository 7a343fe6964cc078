import { openGame, withGame } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { STRICT_POLICY, serveSite } from './site.js';

test('openGame can test a page that has a strict Content Security Policy', async () => {
  const server = await serveSite(STRICT_POLICY);
  onTestFinished(server.close);
  await withGame(openGame(`http://127.0.0.1:${server.port}/paddle/`), async (game) => {
    await game.press('Enter');
    await game.step(2);
    expect(await game.state()).toMatchObject({ scene: 'play', stats: { path: 'drawImage' } });
  });
});
