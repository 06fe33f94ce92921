import { type Cell, MARKS } from './data.js';

type Child = Node | string | false | undefined;

/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function anchor(href: string, className: string, ...children: Child[]): HTMLAnchorElement {
  return Object.assign(element('a', className, ...children), { href });
}

/** Text in which each web address is a link. */
export function withLinks(text: string): Child[] {
  return text
    .split(/(https?:\/\/[^\s)]*[\w/])/)
    .map((piece, index) => (index % 2 ? anchor(piece, 'link', piece) : piece));
}

export function badge({ tone, text, link }: Cell): HTMLElement {
  const mark = element('span', 'mark', MARKS[tone]);
  mark.ariaHidden = 'true';
  const parts = [mark, element('span', '', text)];
  return link ? anchor(link, `badge ${tone}`, ...parts) : element('span', `badge ${tone}`, ...parts);
}

export function embedded<Data>(id: string): Data {
  return JSON.parse(document.getElementById(id)?.textContent ?? 'null');
}
