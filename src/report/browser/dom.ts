// Elements, colours and numbers. Text only ever enters the page as a text node.
import type { Packed } from '../figures.js';

const PALETTE = [
  '#3b82c4',
  '#ee8a2c',
  '#43a06b',
  '#d5525a',
  '#9470c8',
  '#2ab0b8',
  '#c9a400',
  '#e276b4',
  '#96694f',
  '#8aa82e',
];
const GOLDEN_ANGLE = 137.5;

export const GREY = '#9aa1ab';

/** A negative id is no cluster. */
export function colourOf(id: number): string {
  if (id < 0) return GREY;
  return PALETTE[id] ?? `hsl(${(id * GOLDEN_ANGLE) % 360} 55% ${38 + 12 * (id % 3)}%)`;
}

/** A colour of the stylesheet, which follows the reader's light or dark setting. */
export function themed(name: 'quiet' | 'rule' | 'data' | 'ink' | 'link' | 'alarm' | 'card'): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function swatch(id: number): HTMLElement {
  const made = element('span', 'swatch');
  made.style.background = colourOf(id);
  return made;
}

export function unpack(packed: Packed = ''): Float64Array {
  const bytes = new DataView(Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)).buffer);
  return new Float64Array(bytes.byteLength / 8).map((_, i) => bytes.getFloat64(8 * i, true));
}

/** A flat list as rows of `width`. */
export function inRows(values: ArrayLike<number>, width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, i) =>
    Array.from({ length: width }, (_, j) => values[width * i + j]),
  );
}
