// A sound with a limit of three voices, and the four rules for a fourth.
import {
  Audio,
  type Entity,
  findByName,
  type Interrupt,
  Name,
  on,
  playSound,
  Shape,
  Text,
  Transform,
  tween,
  type World,
} from 'kinora';
import { Lane, Playing, Rule } from '../components.js';
import { box, COLORS, INSET, note, showButton, spawnButton, spawnIn, spawnPanel } from '../look.js';
import { jukebox } from '../scene.js';

const RULES: Readonly<Record<Interrupt, string>> = {
  none: 'A fourth chime is turned away.',
  any: 'A fourth chime cuts off the oldest.',
  early: 'A fourth chime cuts off the least far along.',
  late: 'A fourth chime cuts off the furthest along.',
};
const RULE_NAMES = Object.keys(RULES) as Interrupt[];
/** The notes of a chord. They run at different speeds, so the oldest voice is not always the furthest along. */
const RATES = [0.5, 1, 0.6, 0.75];
const LIMIT = 3;
const LENGTH = 265;

export function ringChime(world: World): void {
  const playing = world.single(Playing);
  const [rate, owner] = [RATES[playing.chimes++ % RATES.length], findByName(world, 'Limits')];
  playSound(world, world.assets(jukebox).effects.sprite('chime'), {
    rate,
    owner,
    limit: LIMIT,
    interrupt: playing.rule,
  });
}

export function chooseNextRule(world: World): void {
  const playing = world.single(Playing);
  playing.rule = RULE_NAMES[(RULE_NAMES.indexOf(playing.rule) + 1) % RULE_NAMES.length];
}

const laneOf = (world: World, voice: Entity): Entity =>
  world.query(Lane).find((lane) => world.get(lane, Lane).voice === voice) ?? 0;

function spawnAlarm(world: World, parent: Entity, width: number, height: number): Entity {
  return spawnIn(world, parent, 0, 0, Transform({ alpha: 0 }), Shape({ path: box(width, height, 7, COLORS.rose) }));
}

export function spawnChimes(world: World, root: Entity): void {
  const panel = spawnPanel(world, root, 'Limits', 'Three voices at most · R changes the rule');
  for (const [index, name] of RULE_NAMES.entries()) {
    const choose = (): void => void Object.assign(world.single(Playing), { rule: name });
    const button = spawnButton(world, panel, name, { x: INSET + 91 * index, y: 38, width: 83, height: 32 }, choose);
    world.add(button, Rule({ name }));
  }
  const ring = spawnButton(world, panel, 'Chime', { x: INSET, y: 80, width: 83, height: 54 }, ringChime);
  showButton(world, ring, false, 'Chime · C', 'Chime');
  const refusal = spawnAlarm(world, ring, 83, 54);
  for (let index = 0; index < LIMIT; index++) {
    const lane = spawnIn(world, panel, 103, 80 + 20 * index, Shape({ path: box(LENGTH, 14, 7, COLORS.well) }));
    const bar = spawnIn(world, lane, 3, 3, Shape({ path: box(LENGTH - 6, 8, 4, COLORS.sky) }));
    world.add(lane, Lane({ bar, alarm: spawnAlarm(world, lane, LENGTH, 14) }));
  }
  spawnIn(world, panel, INSET, 150, note(''), Name({ name: 'meaning' }));

  // A voice's events go to its owner. An interrupted voice ends, and frees its lane, before the next voice starts.
  on(world, panel, 'soundstart', (_, { target }) => world.set(laneOf(world, 0), Lane, { voice: target }));
  on(world, panel, 'soundinterrupt', (_, { target, detail }) => {
    const alarm = detail.by ? world.get(laneOf(world, target), Lane).alarm : refusal;
    tween(world, alarm, Transform, { replace: true }).set({ alpha: 0.9 }).to({ alpha: 0 }, 0.5);
  });
}

export function showChimes(world: World): void {
  const { rule } = world.single(Playing);
  const { duration } = world.assets(jukebox).effects.sprite('chime');
  for (const button of world.query(Rule)) {
    const { name } = world.get(button, Rule);
    showButton(world, button, name === rule, name, `Rule ${name}${name === rule ? ', chosen' : ''}`);
  }
  for (const lane of world.query(Lane)) {
    const { voice, bar } = world.get(lane, Lane);
    world.set(bar, Transform, { scaleX: voice && world.get(voice, Audio).position / duration });
  }
  world.set(findByName(world, 'meaning'), Text, { text: RULES[rule] });
}
