// A line, or the band between each bucket's least and greatest value, with alarms, a threshold and fits.
import uPlot from 'uplot';
import type { LinePanel } from '../figures.js';
import { dot, type Pen, strokeThrough } from './chart.js';
import { colourOf, element, inRows, themed, unpack } from './dom.js';
import { extent, rulerOf } from './scales.js';
import type { Panel, Strip } from './strip.js';

const BAND_IN_SPREADS = 2;
/** The pointer finds a spike from this many pixels away. */
const REACH = 6;

function drawFit(pen: Pen, strip: Strip, segment: number[], [start, end, spread]: number[]): void {
  const [firstX, lastX, first, last, regime] = segment;
  if (lastX < strip.view[0] || firstX > strip.view[1]) return;
  // The fit is straight along the rows, and so bends where their times are uneven.
  const { rowsInBucket } = strip.axis;
  const [from, to] = [strip.search(firstX), strip.search(lastX)];
  const points = [[firstX, start]];
  for (let i = from; i < to && start !== end; i += Math.ceil((to - from) / 200)) {
    const share = ((i + 0.5) * rowsInBucket - 0.5 - first) / (last - first);
    points.push([strip.places[i], start + Math.min(Math.max(share, 0), 1) * (end - start)]);
  }
  points.push([lastX, end]);
  const shifted = (spreads: number): number[][] => points.map(([x, y]) => [pen.x(x), pen.y(y + spreads * spread)]);
  const { context } = pen;
  context.beginPath();
  for (const [left, top] of [...shifted(BAND_IN_SPREADS), ...shifted(-BAND_IN_SPREADS).reverse()])
    context.lineTo(left, top);
  Object.assign(context, { fillStyle: colourOf(regime), globalAlpha: 0.16 });
  context.fill();
  context.globalAlpha = 1;
  strokeThrough(pen, shifted(0), colourOf(regime), 2.25);
}

function drawExpected({ context, x, y }: Pen, strip: Strip, [low, high]: Float64Array[]): void {
  const [from, to] = strip.visible;
  const judged = [...low.keys()].slice(Math.max(from - 1, 0), to + 1).filter((i) => !Number.isNaN(low[i]));
  context.beginPath();
  for (const i of judged) context.lineTo(x(strip.places[i]), y(high[i]));
  for (const i of judged.reverse()) context.lineTo(x(strip.places[i]), y(low[i]));
  Object.assign(context, { fillStyle: themed('link'), globalAlpha: 0.16 });
  context.fill();
  context.globalAlpha = 1;
}

function linesOf({ style }: LinePanel, strip: Strip, edges: Float64Array[]): NonNullable<Panel['lines']> {
  const stroke = (): string => themed(style ? 'quiet' : 'data');
  const line: uPlot.Series = {
    stroke,
    width: style ? 2 : strip.places.length < 400 ? 1.5 : 1,
    points: { fill: stroke, size: style === 'points' ? 7 : 4, space: 12, ...(style === 'points' && { show: true }) },
    ...(style === 'steps' && { paths: uPlot.paths.stepped?.({ align: 1 }) as uPlot.Series.PathBuilder }),
  };
  // A value between two gaps has no line to show it.
  const lone: uPlot.Series.Points.Filter = (plot, index, show) => {
    const values = plot.data[index];
    return show
      ? null
      : Array.from(values.keys()).filter((i) => values[i] !== null && values[i - 1] == null && values[i + 1] == null);
  };
  return {
    data: [strip.places, ...edges.map((edge) => Array.from(edge, (value) => (Number.isNaN(value) ? null : value)))],
    series: edges.map(() => ({ ...line, points: { ...line.points, filter: lone } })),
    bands: edges.length > 1 ? [{ series: [1, 2], fill: stroke }] : [],
  };
}

export function linePanel(panel: LinePanel, strip: Strip, segments: number[][]): Panel {
  const ruler = rulerOf(panel.scale);
  const values = [panel.high, ...(panel.low ? [panel.low] : [])].map(unpack);
  const edges = values.map((edge) => edge.map(ruler.place));
  const alarms = unpack(panel.alarms).map(ruler.place);
  const expected = panel.expected?.map(unpack);
  const band = expected?.map((edge) => edge.map(ruler.place));
  const fits = inRows(unpack(panel.fits), 3);
  const threshold = inRows(unpack(panel.threshold?.points), 2).map(([x, y]) => [x, ruler.place(y)]);
  const entry = (look: string, name: string): HTMLElement => element('span', '', element('span', look), name);
  return {
    ruler,
    key: [
      ...(alarms.some(Number.isFinite) ? [entry('swatch alarm', 'outlier')] : []),
      ...(panel.threshold ? [entry('dashes', panel.threshold.name)] : []),
    ],
    lines: linesOf(panel, strip, edges),
    range() {
      const [from, to] = strip.visible;
      const shown = [...edges.flatMap((edge) => [...edge.subarray(from, to)]), ...threshold.map(([, y]) => y)];
      const inView = fits.filter((_, i) => segments[i][0] >= strip.view[0] && segments[i][1] <= strip.view[1]);
      return extent([...shown, ...inView.flatMap((fit) => fit.slice(0, 2))], panel.style === 'steps' ? 0.3 : 0.07);
    },
    draw(pen) {
      if (band) drawExpected(pen, strip, band);
      for (const [i, fit] of fits.entries()) drawFit(pen, strip, segments[i], fit);
      const [from, to] = strip.visible;
      const raised = [...alarms.keys()].slice(from, to).filter((i) => !Number.isNaN(alarms[i]));
      pen.context.fillStyle = themed('alarm');
      for (const i of raised) dot(pen, pen.x(strip.places[i]), pen.y(alarms[i]), raised.length > 400 ? 1.75 : 3);
      pen.context.setLineDash([6, 4]);
      strokeThrough(
        pen,
        threshold.map(([x, y]) => [pen.x(x), pen.y(y)]),
        themed('ink'),
        1.25,
      );
    },
    pick(pen, left, top) {
      const [from, to] = strip.visible;
      let [best, least] = [from, Infinity];
      for (let i = from; i < to; i++) {
        const across = Math.abs(pen.x(strip.places[i]) - left);
        const up = Math.min(...edges.map((edge) => Math.abs(pen.y(edge[i]) - top)));
        const distance = across <= REACH && !Number.isNaN(up) ? across + up : 1e6 + across;
        if (distance < least) [best, least] = [i, distance];
      }
      return best;
    },
    tip(bucket) {
      const texts = values.map((edge) => (Number.isNaN(edge[bucket]) ? 'missing' : ruler.text(edge[bucket])));
      const lines = [[`${panel.name}: ${[...new Set(texts)].reverse().join(' to ')}`]];
      const range = expected?.map((edge) => edge[bucket]);
      if (range?.every(Number.isFinite))
        lines.push([`expected: ${range.map((edge) => ruler.text(edge)).join(' to ')}`]);
      if (!panel.alarms) return lines;
      if (panel.low) lines.push([`highest at ${strip.axis.name} ${strip.ruler.text(strip.places[bucket])}`]);
      return Number.isNaN(alarms[bucket]) ? lines : [...lines, [panel.low ? 'has an outlier' : 'an outlier']];
    },
  };
}
