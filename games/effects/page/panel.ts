import type { Game } from 'kinora';
import { Choice } from '../components.js';
import type { Settings } from '../controls.js';
import { type Demo, settingsOf } from '../demo.js';
import { DEMOS, findDemo, GROUPS } from '../demos/index.js';
import { showCode } from './code-view.js';
import { buildControls, showSettings } from './controls-view.js';
import { create, find, setText } from './elements.js';

const slugOf = ({ title }: Demo): string => title.toLowerCase().replaceAll(' ', '-');

function buildList(onPick: (demo: Demo) => void): void {
  for (const [group, demos] of Object.entries(GROUPS)) {
    const choices = demos.map((demo) => {
      const radio = create('input', { type: 'radio', name: 'demo', id: `pick-${slugOf(demo)}` });
      radio.addEventListener('change', () => onPick(demo));
      return create('label', {}, radio, demo.title);
    });
    find('list').append(create('div', { role: 'group', ariaLabel: group }, create('h2', {}, group), ...choices));
  }
}

/** Connects the list of effects, the controls and the code to the game. The URL's fragment names the effect. */
export function connectPanel(game: Game): void {
  let shown: { demo?: Demo; settings: Settings } = { settings: {} };

  function show(demo: Demo, changes: Settings): void {
    if (demo !== shown.demo) {
      setText('title', demo.title);
      setText('summary', demo.summary);
      buildControls(demo, (name, value) => choose(demo, { ...shown.settings, [name]: value }));
      const radio = Object.assign(find(`pick-${slugOf(demo)}`), { checked: true });
      radio.parentElement?.scrollIntoView({ block: 'nearest', inline: 'center' });
    }
    shown = { demo, settings: settingsOf(demo, changes) };
    showSettings(shown.settings);
    showCode(demo.title, shown.settings);
  }

  function choose(demo: Demo, settings: Settings): void {
    // Send the choice as input instead of writing to the world, so that a recording includes it.
    game.input.send({
      type: 'set',
      component: Choice.name,
      values: { demo: demo.title, settings: JSON.stringify(settings) },
    });
    show(demo, settings);
  }

  // A replay or the inspector can change the choice too.
  let lastChoice = '';
  function followWorld(): void {
    const choice = game.world.single(Choice);
    if (JSON.stringify(choice) !== lastChoice) show(findDemo(choice.demo), JSON.parse(choice.settings));
    lastChoice = JSON.stringify(choice);
  }

  function followUrl(): void {
    const demo = DEMOS.find((each) => location.hash === `#${slugOf(each)}`);
    if (demo) choose(demo, {});
  }

  buildList((demo) => {
    history.replaceState(null, '', `#${slugOf(demo)}`);
    choose(demo, {});
  });
  find('reset').addEventListener('click', () => shown.demo && choose(shown.demo, {}));
  find('to-code').addEventListener('click', () => find('listing').scrollIntoView());
  game.on('frame', followWorld);
  addEventListener('hashchange', followUrl);
  followWorld();
  followUrl();
}
