/** A hall's maps as one SVG drawing, with a row for each method, and the page that holds it. */
import { xmlEscaped } from '../../../../core/base/text/xml';
import type { HallCheck, MethodCheck } from '../../../../core/space/check/check-hall';
import { coverageWords, figureWords, methodName } from '../../../../core/space/check/figure-words';
import {
  cellsPath,
  colourBands,
  GRATICULE,
  MAP_NAMES,
  MAP_SCALES,
  type MapName,
} from '../../../../core/space/check/map-shapes';
import { isPannedTo, type Layout } from '../../../../core/space/layout';

const [GROUND, TEXT, DIM] = ['#0e1217', '#dbe4ec', '#93a2b1'];
const [MARGIN, COLUMN, HEAD, ROW, FOOT] = [44, 396, 64, 252, 64];
/** Beyond this many, channel numbers would hide the map. */
const MOST_NUMBERED = 48;
const SIDES = ['back', 'left', 'front', 'right', 'back'];

function text(x: number, y: number, words: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${xmlEscaped(words)}</text>`;
}

function speakerMarks({ speakers }: Layout): string[] {
  const real = speakers.filter(isPannedTo);
  return real.map(({ channel, azimuth, elevation, muted }) => {
    const [x, y] = [+azimuth.toFixed(1), +(-elevation).toFixed(1)];
    const dot = `<circle cx="${x}" cy="${y}" r="2" fill="${muted ? GROUND : '#fff'}" stroke="${muted ? '#fff' : GROUND}" stroke-width="0.7"/>`;
    const number = text(
      x,
      y + (y < -80 ? 9 : -4),
      String(channel),
      `font-size="7" text-anchor="middle" fill="#fff" stroke="${GROUND}" stroke-width="1.4" paint-order="stroke"`,
    );
    return real.length > MOST_NUMBERED ? dot : dot + number;
  });
}

function map(name: MapName, method: MethodCheck, overlay: string): string[] {
  const small = `font-size="9" fill="${DIM}"`;
  return [
    text(-180, -97, MAP_SCALES[name].title),
    text(180, -97, figureWords(name, method.covered), `text-anchor="end" fill="${DIM}"`),
    ...colourBands(method.maps[name], MAP_SCALES[name]).map(
      ({ colour, path }) => `<path fill="${colour}" shape-rendering="crispEdges" d="${path}"/>`,
    ),
    overlay,
    ...SIDES.map((side, at) =>
      text(90 * at - 180, 102, side, `${small} text-anchor="${at === 0 ? 'start' : at === 4 ? 'end' : 'middle'}"`),
    ),
    ...[45, 0, -45].map((elevation) => text(-184, 3 - elevation, `${elevation}°`, `${small} text-anchor="end"`)),
  ];
}

function legend(name: MapName): string[] {
  const { steps, colours, unit } = MAP_SCALES[name];
  const width = 360 / colours.length;
  return [
    ...colours.map((colour, at) => `<rect x="${at * width}" width="${width}" height="8" fill="${colour}"/>`),
    ...steps.map((step, at) =>
      text((at + 1) * width, 20, `${step}${unit}`, `font-size="9" fill="${DIM}" text-anchor="middle"`),
    ),
  ];
}

function placed(x: number, y: number, parts: string[]): string {
  return `<g transform="translate(${x} ${y})">\n${parts.join('\n')}\n</g>`;
}

export function checkSvg(layout: Layout, check: HallCheck): string {
  const [width, bottom] = [MARGIN + 3 * COLUMN, HEAD + check.methods.length * ROW];
  const overlay = [
    `<path fill="${GROUND}" opacity="0.6" shape-rendering="crispEdges" d="${cellsPath((index) => !check.covered[index])}"/>`,
    `<path stroke="#fff" opacity="0.15" stroke-width="0.5" d="${GRATICULE}"/>`,
    ...speakerMarks(layout),
  ].join('\n');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + FOOT}" font-family="system-ui, sans-serif" font-size="11" fill="${TEXT}">`,
    `<title>${xmlEscaped(layout.name)}</title>`,
    `<rect width="100%" height="100%" fill="${GROUND}"/>`,
    text(MARGIN, 34, layout.name, 'font-size="18" font-weight="600"'),
    text(
      MARGIN,
      52,
      `As heard at the centre. The figures are taken ${coverageWords(check)}; the rest is dimmed.`,
      `fill="${DIM}"`,
    ),
    ...check.methods.flatMap((method, row) => [
      text(MARGIN, HEAD + row * ROW + 24, methodName(method), 'font-size="13" font-weight="600"'),
      ...MAP_NAMES.map((name, column) =>
        placed(MARGIN + 180 + column * COLUMN, HEAD + row * ROW + 140, map(name, method, overlay)),
      ),
    ]),
    ...MAP_NAMES.map((name, column) => placed(MARGIN + column * COLUMN, bottom + 12, legend(name))),
    '</svg>\n',
  ].join('\n');
}

export function checkHtml(layout: Layout, check: HallCheck): string {
  const list = (heading: string, lines: string[]): string =>
    `<h2>${heading}</h2>\n<ul>\n${lines.map((line) => `<li>${xmlEscaped(line)}</li>\n`).join('')}</ul>`;
  const warnings = check.warnings.map(({ message }) => message);
  return [
    '<!doctype html>\n<html lang="en-GB">\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">',
    `<title>${xmlEscaped(layout.name)}</title>`,
    `<style>body{max-width:1500px;margin:0 auto 3em;background:${GROUND};color:${TEXT};font:15px/1.5 system-ui,sans-serif}` +
      'h2,ul{max-width:50em;margin:.5em 3.6%}h2{font-size:1em}@media print{body{background:none;color:#000}}</style>',
    checkSvg(layout, check),
    list('Advice', check.advice.notes),
    list('Warnings', warnings.length > 0 ? warnings : ['None.']),
    '</html>\n',
  ].join('\n');
}
