export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Returns an element's content box in page coordinates, which excludes its border and padding. */
export function contentBoxOf(element: HTMLElement): Edges {
  const box = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const inset = (side: 'Left' | 'Top' | 'Right' | 'Bottom'): number =>
    Number.parseInt(style[`padding${side}`], 10) + Number.parseInt(style[`border${side}Width`], 10);
  // Some games define globals named `scrollX` and `scrollY`, which overwrite the window's, so use the older aliases.
  return {
    left: box.left + pageXOffset + inset('Left'),
    right: box.right + pageXOffset - inset('Right'),
    top: box.top + pageYOffset + inset('Top'),
    bottom: box.bottom + pageYOffset - inset('Bottom'),
  };
}
