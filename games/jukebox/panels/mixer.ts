// A music loop, and a slider for each bus.
import {
  Audio,
  announce,
  Button,
  busOf,
  clamp,
  type Entity,
  findByName,
  Name,
  on,
  Pickable,
  path,
  playSound,
  readSound,
  Shape,
  SoundBus,
  stopSound,
  Text,
  Transform,
  type World,
} from 'kinora';
import { Playing, Slider } from '../components.js';
import { box, COLORS, caption, INSET, note, showButton, spawnButton, spawnIn, spawnPanel } from '../look.js';
import { jukebox } from '../scene.js';

const BUSES = { master: ['Master', COLORS.amber], music: ['Music', COLORS.rose], effects: ['Effects', COLORS.mint] };
const LENGTH = 168;
/** In radians per second, which is 33 revolutions per minute. */
const SPIN = 3.5;

export function toggleMusic(world: World): void {
  const playing = world.single(Playing);
  if (playing.music) {
    stopSound(world, playing.music, { fadeOut: 0.5 });
    playing.music = 0;
  } else playing.music = playSound(world, world.assets(jukebox).music, { loop: true, fadeIn: 0.5 });
  world.set(busOf(world, 'music'), SoundBus, { paused: false });
}

export function togglePause(world: World): void {
  const bus = busOf(world, 'music');
  if (world.single(Playing).music) world.set(bus, SoundBus, { paused: !world.get(bus, SoundBus).paused });
}

function spawnSlider(world: World, panel: Entity, name: keyof typeof BUSES, y: number): void {
  const [bus, [title, tint]] = [busOf(world, name), BUSES[name]];
  const setVolume = (volume: number): void => world.set(bus, SoundBus, { volume: clamp(volume, 0, 1) });
  const row = { y, height: 30 };
  const mute = spawnButton(world, panel, title, { ...row, x: INSET, width: 84 }, () =>
    world.set(bus, SoundBus, { muted: !world.get(bus, SoundBus).muted }),
  );
  for (const [sign, x, change, word] of [
    ['−', 104, -1, 'down'],
    ['+', 336, 1, 'up'],
  ] as const) {
    const button = spawnButton(world, panel, sign, { ...row, x, width: 32 }, () => {
      setVolume((Math.round(10 * world.get(bus, SoundBus).volume) + change) / 10);
      announce(world, `${title} ${Math.round(100 * world.get(bus, SoundBus).volume)}%`);
    });
    world.set(button, Button, { label: `${title} ${word}` });
  }
  const grip = Pickable({ area: path().rect(-15, -14, LENGTH + 30, 34), cursor: 'ew-resize' });
  const track = spawnIn(world, panel, 152, y + 12, Shape({ path: box(LENGTH, 6, 3, COLORS.line) }), grip);
  const fill = spawnIn(world, track, 0, 0, Shape({ path: box(LENGTH, 6, 3), tint }));
  const disc = path().circle(0, 0, 10).fill(COLORS.ink).stroke(COLORS.panel, { width: 3 });
  world.add(track, Slider({ bus: name, fill, mute, knob: spawnIn(world, track, 0, 3, Shape({ path: disc })) }));
  for (const event of ['pointerdown', 'drag'] as const)
    on(world, track, event, (_, { localX }) => setVolume(localX / LENGTH));
  setVolume(name === 'music' ? 0.7 : 0.9);
}

export function spawnMixer(world: World, root: Entity): void {
  const panel = spawnPanel(world, root, 'Mixer', 'Press a name to mute its bus');
  const record = path().circle(0, 0, 22).fill('#0c0911');
  for (const radius of [13, 16, 19]) record.circle(0, 0, radius).stroke(COLORS.line);
  for (const from of [0, Math.PI])
    record.arc(0, 0, 16, from, from + 0.8).stroke(COLORS.dim, { width: 2, cap: 'round' });
  record.circle(0, 0, 9).fill(COLORS.rose).circle(0, 0, 2).fill(COLORS.page);
  spawnIn(world, panel, INSET + 22, 59, Shape({ path: record }), Name({ name: 'record' }));
  spawnIn(world, panel, 66, 51, caption('Four Bars', 14));
  spawnIn(world, panel, 66, 69, note(''), Name({ name: 'clock' }));
  spawnButton(world, panel, 'Play', { x: 196, y: 42, width: 82, height: 34 }, toggleMusic);
  spawnButton(world, panel, 'Pause', { x: 286, y: 42, width: 82, height: 34 }, togglePause);
  for (const [index, name] of (['master', 'music', 'effects'] as const).entries())
    spawnSlider(world, panel, name, 89 + 35 * index);
}

export function showMixer(world: World): void {
  for (const track of world.query(Slider)) {
    const { bus, fill, knob, mute } = world.get(track, Slider);
    const { volume, muted } = world.get(busOf(world, bus), SoundBus);
    const [title] = BUSES[bus as keyof typeof BUSES];
    world.set(fill, Transform, { scaleX: volume, alpha: muted ? 0.2 : 1 });
    world.set(knob, Transform, { x: volume * LENGTH });
    showButton(world, mute, muted, muted ? `${title} off` : title, `${muted ? 'Unmute' : 'Mute'} ${bus}`);
  }
  const { music } = world.single(Playing);
  const isPaused = readSound(world, music).state === 'paused';
  const [position, { duration }] = [music && world.get(music, Audio).position, world.assets(jukebox).music];
  showButton(world, findByName(world, 'Play'), music !== 0, music ? 'Stop · M' : 'Play · M', music ? 'Stop' : 'Play');
  showButton(
    world,
    findByName(world, 'Pause'),
    isPaused,
    isPaused ? 'Resume' : 'Pause · P',
    isPaused ? 'Resume' : 'Pause',
  );
  world.set(findByName(world, 'clock'), Text, { text: `${position.toFixed(1)} of ${duration} s, looped` });
  if (music && !isPaused && !world.reducedMotion)
    world.columns(Transform).rotation[findByName(world, 'record')] += SPIN / world.stepRate;
}
