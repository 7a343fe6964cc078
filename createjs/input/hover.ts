import type { DisplayObject } from '../display/display-object.js';

/** Dispatches one mouse event. */
export type Send = (
  target: DisplayObject | null | undefined,
  type: string,
  bubbles: boolean,
  related?: DisplayObject | null,
) => void;

/** Returns an object's ancestors, starting at the root, and then the object. */
export function pathFromRoot(object: DisplayObject | null): DisplayObject[] {
  return object ? [...pathFromRoot(object.parent), object] : [];
}

/** Returns the cursor of the innermost object that sets one. */
export function cursorOf(path: readonly DisplayObject[]): string {
  return path.reduce((outer, { cursor }) => cursor || outer, '');
}

/** Dispatches the out events and then the over events, each from the innermost object outwards. */
export function sendHoverEvents(before: readonly DisplayObject[], after: readonly DisplayObject[], send: Send): void {
  const [left, entered] = [before.at(-1), after.at(-1) ?? null];
  let shared = 0;
  while (shared < after.length && after[shared] === before[shared]) shared++;
  if (left !== entered) send(left, 'mouseout', true, entered);
  for (const object of before.slice(shared).reverse()) send(object, 'rollout', false, entered);
  for (const object of after.slice(shared).reverse()) send(object, 'rollover', false, left);
  if (left !== entered) send(entered, 'mouseover', true, left);
}
