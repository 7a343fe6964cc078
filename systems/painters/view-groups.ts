import { beginView, endView } from '../../engine/drawing/draw-commands.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Group } from '../../engine/drawing/group.js';
import { type Filter, fastFilter, filterPaddingOf } from '../../engine/filters/filter.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import { opacityOf, TRANSPARENT } from '../../engine/maths/stored-color.js';
import { type EntityGroup, withFilters } from './entity-groups.js';

/** Content from further than this many device pixels outside a viewport is not drawn for its filters. */
const MAX_MARGIN = 256;

interface View {
  readonly source: Group;
  readonly background: number;
  readonly bounds: Rectangle;
  /** From the outermost group inwards. */
  readonly groups: readonly Group[];
  readonly keys: readonly [object, object];
}

/** Whether a record has been added to a part of the screen that overlaps the current clip. */
function coversEarlierRecords({ clips, count }: DrawList): boolean {
  const current = clips.at(clips.count - 1);
  for (let index = 0; index < clips.count; index++) {
    const { from, left, top, right, bottom } = clips.at(index);
    if (from < count && left < current.right && current.left < right && top < current.bottom && current.top < bottom)
      return true;
  }
  return false;
}

/**
 * A vignette or a wipe is laid out on the whole viewport, even if the surface shows only a part, as in a capture. This
 * returns that viewport in game pixels, from the corner of the current clip.
 */
function wholeViewportOf({ clips, surface }: DrawList, viewport: Rectangle): Rectangle {
  const { left, top, right, bottom } = clips.at(clips.count - 1);
  const x = Math.min(left, Math.round(viewport.x));
  const y = Math.min(top, Math.round(viewport.y));
  return {
    x: (x - left) / surface.scaleX,
    y: (y - top) / surface.scaleY,
    width: (Math.max(right, Math.round(viewport.x + viewport.width)) - x) / surface.scaleX,
    height: (Math.max(bottom, Math.round(viewport.y + viewport.height)) - y) / surface.scaleY,
  };
}

const areEqual = (one: Rectangle, other: Rectangle): boolean =>
  one.x === other.x && one.y === other.y && one.width === other.width && one.height === other.height;

/** Filters that change no pixel, and only make an image reach this many game pixels further. */
function paddingFilters(padding: number): Filter[] {
  const settings = { padding: Math.min(padding, MAX_MARGIN) };
  const doNothing = (): boolean => true;
  return padding > 0 ? [fastFilter(doNothing, doNothing, settings)] : [];
}

/** Composites a stored colour over an opaque one. */
function over(front: number, back: number): number {
  const alpha = opacityOf(front);
  let color = 0;
  for (let shift = 0; shift < 24; shift += 8)
    color |= Math.round(((front >> shift) & 255) * alpha + ((back >> shift) & 255) * (1 - alpha)) << shift;
  return color;
}

/**
 * Wraps a camera's view in the groups for its filters. Filters that trace edges, and shadows, need a transparent
 * background, so they get an inner group. The others see the background too.
 */
export class ViewGroups {
  readonly #views = new WeakMap<object, View>();
  readonly #viewport = new Float32Array(6);
  readonly #open: number[] = [];

  begin(list: DrawList, entry: EntityGroup, viewport: Rectangle, cameraBackground: number): void {
    const { background, scaleX, scaleY } = list.surface;
    const showsGameBackground = opacityOf(background) === 1 && !coversEarlierRecords(list);
    const color = showsGameBackground ? over(cameraBackground, background) : cameraBackground;
    const { groups } = this.#viewOf(entry, color, wholeViewportOf(list, viewport));
    const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
    this.#viewport[0] = right - left;
    this.#viewport[3] = bottom - top;
    this.#viewport[4] = left;
    this.#viewport[5] = top;
    for (const group of groups) this.#open.push(beginView(list, group, this.#viewport));
    // What lies just outside the viewport can be blurred into it, so cull less.
    const { filters, shadow } = entry.group;
    const reach = shadow?.filters ?? filters;
    list.clipWidth += 2 * Math.min(MAX_MARGIN, (filterPaddingOf(reach, 0) + Math.abs(shadow?.offsetX ?? 0)) * scaleX);
    list.clipHeight += 2 * Math.min(MAX_MARGIN, (filterPaddingOf(reach, 1) + Math.abs(shadow?.offsetY ?? 0)) * scaleY);
  }

  end(list: DrawList): void {
    for (const command of this.#open) endView(list, command);
    this.#open.length = 0;
  }

  #viewOf({ group: source, tracesEdges, shadowFilters }: EntityGroup, background: number, bounds: Rectangle): View {
    // A painter that threw has left its groups open.
    this.#open.length = 0;
    const previous = this.#views.get(source.cacheKey);
    if (previous?.source === source && previous.background === background && areEqual(previous.bounds, bounds))
      return previous;
    const keys = previous?.keys ?? [{}, {}];
    const [outerFilters, innerFilters] = [false, true].map((traces) =>
      source.filters.filter((_, index) => tracesEdges[index] === traces),
    );
    const outer = {
      ...source,
      mask: undefined,
      shadow: undefined,
      cacheKey: keys[0],
      view: { background, bounds, extendsEdges: true },
    };
    const inner = { ...source, mask: undefined, cacheKey: keys[1], view: { background: TRANSPARENT, bounds } };
    const groups = [withFilters(outer, outerFilters, shadowFilters)];
    if (innerFilters.length > 0 || source.shadow) {
      // The inner image must cover all that the outer filters read, and so must the shadow after its offset.
      const reach = paddingFilters(Math.max(filterPaddingOf(outerFilters, 0), filterPaddingOf(outerFilters, 1)));
      const { offsetX = 0, offsetY = 0 } = source.shadow ?? {};
      const offset = paddingFilters(Math.max(Math.abs(offsetX), Math.abs(offsetY)));
      groups.push(withFilters(inner, [...innerFilters, ...reach], [...shadowFilters, ...offset]));
    }
    const view = { source, background, bounds, groups, keys };
    this.#views.set(source.cacheKey, view);
    return view;
  }
}
