import { Accessible, defineScene, defineTimeline, Input, playTimeline, type Rectangle, Transform } from 'kinora';
import { spawnCard } from './card.js';
import { Layout, Playhead } from './components.js';
import { CURVES } from './curves.js';
import { COLORS, caption } from './look.js';
import { followViewport } from './systems/follow-viewport.js';
import { controls, scrubByKeys } from './systems/scrub.js';
import { showPlayhead } from './systems/show-playhead.js';
import { spawnTransport } from './transport.js';

const [HEADER, FOOTER] = [48, 64];
/** The seconds for which the dots rest at the end, before the timeline loops. */
const REST = 0.6;

/** Cuts an area into a cell for each curve. Columns come in threes, so that no family is split between rows. */
function cutIntoCells({ x, y, width, height }: Rectangle): Rectangle[] {
  const columns = width < 0.9 * height ? 3 : width < 2.2 * height ? 6 : 9;
  const rows = Math.ceil(CURVES.length / columns);
  const gap = Math.min(width, height) < 450 ? 4 : 8;
  const [across, down] = [(width + gap) / columns, (height + gap) / rows];
  return CURVES.map((_, index) => ({
    x: Math.round(x + across * (index % columns)),
    y: Math.round(y + down * Math.floor(index / columns)),
    width: Math.round(across - gap),
    height: Math.round(down - gap),
  }));
}

export const chart = defineScene({
  name: 'chart',
  setup(world) {
    Object.assign(world.single(Layout), world.viewport);
    const [width, height] = [Math.max(world.viewport.width, 280), Math.max(world.viewport.height, 280)];
    const isNarrow = width < 640;
    const margin = isNarrow ? 10 : 20;
    const row = { x: margin, width: width - 2 * margin };

    const hint = isNarrow ? 'Drag the timeline to scrub' : 'Drag the timeline, or use Space, ← →, Home and End';
    world.spawn(
      Transform({ x: margin, y: 26 }),
      caption('Eases', 26, { font: 'bold 26px system-ui, sans-serif' }),
      Accessible({ role: 'heading' }),
    );
    world.spawn(Transform({ x: width - margin, y: 28 }), caption(hint, 13, { align: 'right', color: COLORS.dim }));
    world.spawn(Input({ controls }));

    const cells = cutIntoCells({ ...row, y: HEADER, height: height - HEADER - FOOTER });
    const sweep = defineTimeline((timeline) => {
      for (const [index, curve] of CURVES.entries()) spawnCard(world, timeline, curve, cells[index]);
      spawnTransport(world, timeline, { ...row, y: height - FOOTER, height: FOOTER });
      timeline.wait(REST);
    });
    const { seconds, playing } = world.single(Playhead);
    const paused = !playing || (world.reducedMotion && world.tick === 0);
    playTimeline(world, 0, sweep, { loop: true, paused, onChange: showPlayhead }).seek(seconds);
    showPlayhead(world);
  },
  systems: [scrubByKeys, showPlayhead, followViewport],
});
