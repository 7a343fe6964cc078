import type { DisplayObject } from '../display/display-object.js';

/** Sends one of the mouse's events. */
export type Send = (
  target: DisplayObject | null | undefined,
  type: string,
  bubbles: boolean,
  related?: DisplayObject | null,
) => void;

/** An object and its ancestors, from the root down. */
export function pathFromRoot(object: DisplayObject | null): DisplayObject[] {
  return object ? [...pathFromRoot(object.parent), object] : [];
}

/** The innermost cursor that any of them asks for. */
export function cursorOf(path: readonly DisplayObject[]): string {
  return path.reduce((outer, { cursor }) => cursor || outer, '');
}

/** Tells what the mouse has left and then what it has entered, each from the inside out. */
export function sendHoverEvents(before: readonly DisplayObject[], after: readonly DisplayObject[], send: Send): void {
  const [left, entered] = [before.at(-1), after.at(-1) ?? null];
  let shared = 0;
  while (shared < after.length && after[shared] === before[shared]) shared++;
  if (left !== entered) send(left, 'mouseout', true, entered);
  for (const object of before.slice(shared).reverse()) send(object, 'rollout', false, entered);
  for (const object of after.slice(shared).reverse()) send(object, 'rollover', false, left);
  if (left !== entered) send(entered, 'mouseover', true, left);
}
