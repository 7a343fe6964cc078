// A clip's timeline determines its children. Each child on the timeline is sent to the back in turn, so the first
// tween's child ends up in front, and children that the page added are in front of them all. On most frames the order
// does not change, so children are only counted while each is already in position. Moving starts at the first mismatch.
import { assignAll } from '../core/event.js';
import { DisplayObject } from '../display/display-object.js';
import type { MovieClip } from './movie-clip.js';

/** One child in a tween's `state`: the target `t`, and the properties `p` to assign to it. */
interface Placement {
  t: DisplayObject;
  p?: object;
}

/** Replaces the count of children already in order, once the children are being moved. */
const MOVING = -1;

function sendToBack(children: DisplayObject[], index: number): void {
  const child = children[index];
  for (let at = index; at > 0; at--) children[at] = children[at - 1];
  children[0] = child;
}

/** Applies the skipped moves to the children that were only counted. */
function beginMoving(clip: MovieClip, inOrderCount: number): void {
  const { children, _$timelineChildren: timelineChildren } = clip;
  clip._$arrangePass++;
  for (let moved = 0; moved < inOrderCount; moved++) {
    sendToBack(children, timelineChildren.size - 1);
    timelineChildren.set(children[0], clip._$arrangePass);
  }
}

/** Puts one child in position. Returns the new count of children already in order, or `MOVING`. */
function arrangeChild(clip: MovieClip, child: DisplayObject, offset: number, inOrderCount: number): number {
  if ((child as MovieClip)._off) return inOrderCount;
  const { children, _$timelineChildren: timelineChildren } = clip;
  const isInOrder =
    inOrderCount !== MOVING &&
    children[timelineChildren.size - 1 - inOrderCount] === child &&
    timelineChildren.has(child);
  if (!isInOrder) {
    if (inOrderCount !== MOVING) beginMoving(clip, inOrderCount);
    const index = child.parent === clip ? children.indexOf(child) : -1;
    if (index < 0) clip.addChildAt(child, 0);
    else sendToBack(children, index);
  }
  (child as Partial<MovieClip>)._$syncWithParent?.(offset, !isInOrder && !timelineChildren.has(child));
  if (isInOrder) return inOrderCount + 1;
  timelineChildren.set(child, clip._$arrangePass);
  return MOVING;
}

/** Adds, orders and removes a clip's children to match the current position of its tweens. */
export function arrangeChildren(clip: MovieClip): void {
  const { children, _$timelineChildren: timelineChildren, timeline } = clip;
  let inOrderCount = 0;
  for (let index = 0; index < timeline.tweens.length; index++) {
    const { target, passive, _stepPosition: offset } = timeline.tweens[index];
    if (target === clip || passive) continue;
    if (target instanceof DisplayObject) inOrderCount = arrangeChild(clip, target, offset, inOrderCount);
    else {
      const state = (target as { state?: Placement[] } | null)?.state;
      for (let at = state ? state.length - 1 : -1; state && at >= 0; at--)
        inOrderCount = arrangeChild(clip, assignAll(state[at].t, state[at].p), offset, inOrderCount);
    }
  }
  if (inOrderCount === timelineChildren.size) return;
  if (inOrderCount !== MOVING) beginMoving(clip, inOrderCount);
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index];
    if ((timelineChildren.get(child) ?? clip._$arrangePass) === clip._$arrangePass) continue;
    clip.removeChildAt(index);
    timelineChildren.delete(child);
  }
}
