import { definePlugin, withPlugin } from '../../plugin.js';
import { Body as BodyData } from './body.js';
import { createColliderOverlay } from './collider-overlay.js';
import type { ContactIterator } from './contacts/contact-iterator.js';
import { ContactTracker } from './contacts/contact-tracker.js';
import { BodyFinder } from './queries/body-finder.js';
import { solidGridsPlugin } from './solid-grid-providers.js';
import { CollisionStep } from './step/collision-step.js';
import { velocityPlugin } from './velocity-plugin.js';

/** The first simulation version in which every pair of dynamic bodies parts along its normal at first touch. */
const FIRST_TOUCH_VERSION = 4;

/** @internal */
export const arcadePlugin = definePlugin({
  name: 'kinora.arcade',
  dependencies: [velocityPlugin, solidGridsPlugin],
  install(context) {
    const grids = context.use(solidGridsPlugin);
    // It is created by the first query, because its arrays take several megabytes.
    let finder: BodyFinder | undefined;
    const step = new CollisionStep(context, grids);
    const contacts = new ContactTracker(context);
    const { bodies } = step;
    const velocity = context.use(velocityPlugin);
    velocity.bodies = { present: context.presence(BodyData).present, type: bodies.body.type };
    context.onDestroy(() => {
      velocity.bodies = undefined;
    });

    context.addState(contacts);
    context.addInspectorOverlay(createColliderOverlay(context.world));
    context.onSet(BodyData, (_, entity) => finder?.markChanged(entity));
    context.onTeleport((_, entity) => {
      bodies.kinematicStarts.forget(entity);
      finder?.markChanged(entity);
    });
    // A restore can stop the plugin. If it starts again in the middle of a step, `rememberBodies` has not run in that step.
    context.onRestore(() => bodies.kinematicStarts.clear());
    context.onStepStart(function rememberBodies() {
      bodies.kinematicStarts.record(bodies);
    });
    context.addSystem(
      function moveBodies(_, dt) {
        bodies.usesFirstTouch = context.simulationVersion >= FIRST_TOUCH_VERSION;
        bodies.gather(dt);
        const previous = contacts.current;
        step.move(contacts.beginStep(), previous, dt);
        contacts.endStep();
        contacts.sendEvents();
      },
      { phase: 'physics', after: velocityPlugin.name },
    );
    function getFinder(): BodyFinder {
      finder ??= new BodyFinder(context, grids);
      return finder;
    }
    return { contacts, getFinder, iteratorPool: [] as ContactIterator[] };
  },
});

/** A collider: an axis-aligned box or a circle, centred on the entity's position. The entity's scale and rotation do not change it. */
export const Body = withPlugin(BodyData, arcadePlugin);
