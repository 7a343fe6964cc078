import { definePlugin, withPlugin } from '../../plugin.js';
import { Body as BodyData } from './body.js';
import { createColliderOverlay } from './collider-overlay.js';
import type { ContactWalk } from './contacts/contact-iterator.js';
import { Contacts } from './contacts/contact-tracker.js';
import { BodyFinder } from './queries/body-finder.js';
import { solidGridsPlugin } from './solid-grid-providers.js';
import { BodyMover } from './step/collision-step.js';
import { velocityPlugin } from './velocity-plugin.js';

/** @internal */
export const arcadePlugin = definePlugin({
  name: 'kinora.arcade',
  dependencies: [velocityPlugin, solidGridsPlugin],
  install(context) {
    const grids = context.use(solidGridsPlugin);
    const finder = new BodyFinder(context, grids);
    const step = new BodyMover(context, grids);
    const contacts = new Contacts(context);
    const { bodies } = step;
    const velocity = context.use(velocityPlugin);
    velocity.bodies = { present: context.presence(BodyData).present, type: bodies.body.type };
    context.onDestroy(() => {
      velocity.bodies = undefined;
    });

    context.addState(contacts);
    context.addInspectorOverlay(createColliderOverlay(context.world));
    context.onSet(BodyData, (_, entity) => finder.noteChange(entity));
    context.onTeleport((_, entity) => {
      bodies.starts.disown(entity);
      finder.noteChange(entity);
    });
    // A restore can stop the plugin. If it starts again in the middle of a step, `rememberBodies` has not run in that step.
    context.onRestore(() => bodies.starts.clear());
    context.onStepStart(function rememberBodies() {
      bodies.starts.note(bodies);
    });
    context.addSystem(
      function moveBodies(_, dt) {
        bodies.gather(dt);
        const before = contacts.now;
        step.move(contacts.open(), before, dt);
        contacts.close();
        contacts.tell();
      },
      { phase: 'physics', after: velocityPlugin.name },
    );
    return { contacts, finder, iteratorPool: [] as ContactWalk[] };
  },
});

/** A collider: an axis-aligned box or a circle, centred on the entity's position. The entity's scale and rotation do not change it. */
export const Body = withPlugin(BodyData, arcadePlugin);
