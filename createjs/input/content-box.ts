export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where an element's content is on the page, inside its border and padding. */
export function contentBoxOf(element: HTMLElement): Edges {
  const box = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const inset = (side: 'Left' | 'Top' | 'Right' | 'Bottom'): number =>
    Number.parseInt(style[`padding${side}`], 10) + Number.parseInt(style[`border${side}Width`], 10);
  // Games have variables called `scrollX` and `scrollY`, which replace the window's.
  return {
    left: box.left + pageXOffset + inset('Left'),
    right: box.right + pageXOffset - inset('Right'),
    top: box.top + pageYOffset + inset('Top'),
    bottom: box.bottom + pageYOffset - inset('Bottom'),
  };
}
