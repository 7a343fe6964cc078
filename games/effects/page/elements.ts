export const find = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: object,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function setText(id: string, text: string): void {
  if (find(id).textContent !== text) find(id).textContent = text;
}
