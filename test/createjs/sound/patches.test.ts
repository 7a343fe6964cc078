import { expect, test } from 'vitest';
import { useSoundPages } from './sound-page.js';

const { agree } = useSoundPages();

test('a page can replace Sound.play with its own, which starts the instance through private members', async () => {
  const notes = await agree(async ({ Sound, PlayPropsConfig }, { note, load, state, watch, takeClock }) => {
    await load('a.wav', 'a', 2);
    const advance = takeClock();
    Sound.play = (id, options) => {
      Sound.activePlugin.context.resume();
      const props = PlayPropsConfig.create(options);
      const instance = watch(Sound.createInstance(id, props.startTime, props.duration), id);
      const hasStarted = Sound._playInstance(instance, props);
      if (!hasStarted) instance._playFailed();
      note(hasStarted, state(instance));
    };
    Sound.play('unknown', {});
    Sound.play('a', { volume: 0.5, pan: -1, loop: 1, offset: 200 });
    Sound.play('a', { startTime: 100, duration: 300, delay: 50 });
    advance(100);
    Sound.play('a', {});
    Sound.play('a', { delay: 20 });
    advance(30);
    Sound.play('a', { interrupt: 'any' });
    advance(3000);
    Sound.play('a', { offset: 5000 });
  });
  expect(notes).toContainEqual([false, expect.stringMatching(/^playFailed/)]);
  expect(notes).toContainEqual([true, expect.stringMatching(/^playSucceeded 200 1000 0 1 0.5 -1/)]);
});

test('a page that wraps the private members sees every start and every failure', () =>
  agree(async ({ Sound, AbstractSoundInstance }, { note, load }) => {
    await load('a.wav', 'a', 1);
    for (const [owner, name] of [
      [Sound, '_playInstance'],
      [AbstractSoundInstance.prototype, '_playFailed'],
    ]) {
      const wrapped = owner[name];
      owner[name] = function (...given) {
        note(name, given.length);
        return wrapped.apply(this, given);
      };
    }
    const first = Sound.play('a');
    note(Sound.play('a').playState, Sound.play('unknown').playState);
    note(first.stop().play().playState);
    note(first.stop().play({ offset: 5000 }).playState);
  }));
