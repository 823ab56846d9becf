// The frame that all reports share: one file, with its script, styles and data inside.
import { readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { LOG_OFFSET } from '../data/numbers.js';
import { OptionReader } from '../data/options.js';
import { load, PACKAGE_ROOT, unlessBundled } from '../data/package-files.js';
import type { Figure, Packed, Scale } from './figures.js';
import { type Content, clip, Html, html } from './html.js';

export interface ReportOptions {
  /** The page's heading, such as the name of the data. */
  title?: string | undefined;
}

/** How many numbers a page may plot. Each takes 11 bytes, which leaves over 1 MB of the 3 for text. */
export const MOST_NUMBERS = 150_000;

export function readTitle(options: ReportOptions): string {
  return new OptionReader(options, ['title']).read('title', 'a string', (value) => typeof value === 'string') ?? '';
}

export function pack(values: ArrayLike<number>): Packed {
  const bytes = Buffer.from(Float64Array.from(values).buffer);
  return (endianness() === 'BE' ? bytes.swap64() : bytes).toString('base64');
}

export const scaleOf = (log: boolean): Scale => (log ? { kind: 'log', offset: LOG_OFFSET } : { kind: 'linear' });

const asset = (name: string): string =>
  unlessBundled(`a report's ${name}`, () => readFileSync(`${PACKAGE_ROOT}dist/report/${name}`, 'utf8'));

/** Lets our script run, and nothing else run or load. */
function policyFor(script: string): string {
  // Importing this would slow the runs that write no report.
  const { createHash }: typeof import('node:crypto') = load('node:crypto');
  const hash = createHash('sha256').update(script).digest('base64');
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'`;
}

export class Page {
  readonly #figures: Figure[] = [];

  constructor(
    readonly subject: string,
    readonly title: string,
  ) {}

  /** The id that the next figure will have. */
  get nextId(): string {
    return `figure-${this.#figures.length}`;
  }

  /** A place for the script to draw in. */
  figure(figure: Figure, description: string): Html {
    const place = html`<figure id="${this.nextId}" aria-label="${description}"></figure>`;
    this.#figures.push(figure);
    return place;
  }

  render(headline: string, ...body: Content[]): string {
    const script = asset('page.browser.js');
    const title = clip(this.title, 200);
    // With no "<", nothing in the data can end its element.
    const data = JSON.stringify(this.#figures).replaceAll('<', '\\u003c');
    return `${
      html`<!doctype html><html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${this.subject}${title && ` in ${title}`}</title>
      <link rel="icon" href="data:,">
      <style>${new Html(asset('page.css'))}</style></head>
      <body><header>
        <p class="brand">mixsift${title && ` · ${this.subject}`}</p>
        <h1>${title || this.subject}</h1>
        <p class="headline">${headline}</p>
      </header>
      <main><noscript><p class="note">The charts need JavaScript.</p></noscript>${body}</main>
      <script type="application/json" id="figures">${new Html(data)}</script>
      <script>${new Html(script)}</script></body></html>`.markup
    }\n`;
  }
}

/** A button that zooms a timeline to a stretch of its axis, and may turn a figure of flows to a step. */
export function zoomButton(label: Content, figure: string, from: number, to: number, step?: number): Html {
  const turns = step !== undefined && html` data-step="${step}"`;
  return html`<button data-zoom="${figure} ${from} ${to}"${turns} title="Show in the chart">${label}</button>`;
}

export const ZOOM_HINT = 'Drag to zoom in, and double-click to zoom out.';
