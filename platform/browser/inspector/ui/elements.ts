type Attributes = Readonly<Record<string, string>>;

/** Creates an element. Strings become text nodes, so a game's text is never parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

/** This and `setAttributes` skip unchanged values, which saves a layout and stops screen readers from repeating them. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export function setAttributes(
  target: Element,
  attributes: Record<string, string | number | boolean | undefined>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) target.removeAttribute(name);
    else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }
}

/** Whether an element of the shadow tree, or one of its descendants, has the keyboard focus. */
export function hasFocus(target: Element): boolean {
  return target.contains((target.getRootNode() as ShadowRoot).activeElement);
}

const ICONS = {
  pause: 'M5.5 3v10M10.5 3v10',
  play: 'M4.5 3v10l8.5-5z',
  step: 'M3.5 3.5v9l6-4.5zM12.5 3v10',
  pick: 'M7 7l2.5 7 1.3-3.2L14 9.5zM13 5.5V2H2v11h3.5',
  bounds: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  colliders: 'M2 2h8v8H2zM14 10a4 4 0 1 1-8 0 4 4 0 0 1 8 0',
  save: 'M8 2v8M4.5 7L8 10.5 11.5 7M2.5 13.5h11',
  collapse: 'M6 3l5 5-5 5',
};

export type IconName = keyof typeof ICONS;

export function setButtonIcon(target: HTMLButtonElement, icon: IconName, label: string): void {
  setAttributes(target, { 'aria-label': label, title: label });
  setAttributes(target.querySelector('path') as Element, { d: ICONS[icon] });
}

export function iconButton(icon: IconName, label: string, onClick: () => void): HTMLButtonElement {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  setAttributes(svg, { viewBox: '0 0 16 16', 'aria-hidden': true });
  svg.append(path);
  const created = element('button', { class: `icon ${icon}` }, svg);
  setButtonIcon(created, icon, label);
  created.addEventListener('click', onClick);
  return created;
}

export const formatCount = (count: number): string => count.toLocaleString('en');
