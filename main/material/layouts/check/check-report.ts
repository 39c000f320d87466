/** A hall's check as text, and as JSON. */
import type { HallCheck } from '../../../../core/space/check/check-hall';
import { coverageWords, methodName } from '../../../../core/space/check/figure-words';
import { DOME_TOP, type Figures } from '../../../../core/space/check/figures';
import { GRID_COLUMNS, GRID_ROWS, GRID_STEP } from '../../../../core/space/check/map-grid';
import { isDirectOut, isSubwoofer } from '../../../../core/space/feeds/levels';
import { channelCount, isPannedTo, type Layout } from '../../../../core/space/layout';

const HEADINGS = ['', 'power range', 'at the centre', 'mean error', 'worst error', 'mean width', 'widest'];

function figureTable(heading: string, rows: [name: string, figures: Figures][]): string[] {
  const cells = rows.map(([name, { powerRange, loudnessRange, error, width }]) => [
    name,
    ...[powerRange, loudnessRange].map((range) => `${range.toFixed(1)} dB`),
    ...[error.mean, error.most].map((angle) => `${angle.toFixed(1)}°`),
    ...[width.mean, width.most].map((angle) => `${Math.round(angle)}°`),
  ]);
  const nameWidth = Math.max(...rows.map(([name]) => name.length));
  const line = (row: string[]): string =>
    row.map((cell, at) => (at === 0 ? cell.padEnd(nameWidth) : cell.padStart(HEADINGS[at].length))).join('  ');
  return ['', heading, ...[HEADINGS, ...cells].map((row) => `  ${line(row)}`)];
}

export function checkText(layout: Layout, check: HallCheck): string {
  const { methods, advice, warnings } = check;
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
  const [mains, subs, directs] = [isPannedTo, isSubwoofer, isDirectOut].map(
    (kind) => layout.speakers.filter(kind).length,
  );
  const parts = [
    count(mains, 'loudspeaker'),
    ...(subs > 0 ? [count(subs, 'subwoofer')] : []),
    ...(directs > 0 ? [count(directs, 'direct out')] : []),
  ];
  const dome = methods.flatMap((method): [string, Figures][] =>
    method.dome ? [[methodName(method), method.dome]] : [],
  );
  // There the second table would repeat the first.
  const isHemisphere = Math.abs(check.coverage - 0.5) < 0.03;
  return [
    `${layout.name.replace(/\p{Cc}+/gu, ' ')}: ${parts.join(' and ')} on ${count(channelCount(layout), 'channel')}`,
    ...figureTable(
      `Measured ${coverageWords(check)}:`,
      methods.map((method) => [methodName(method), method.covered]),
    ),
    ...(dome.length > 0 && !isHemisphere ? figureTable(`From the horizon to ${DOME_TOP}° up:`, dome) : []),
    '',
    'Advice:',
    ...advice.notes.map((note) => `  ${note}`),
    '',
    warnings.length > 0 ? 'Warnings:' : 'No holes, doubles or likely slips.',
    ...warnings.map(({ message }) => `  ${message}`),
    '',
  ].join('\n');
}

/** With `withMaps`, each map is a list of rows from straight up to straight down, each from azimuth -180 rightwards. */
export function checkJson(layout: Layout, { covered, methods, ...check }: HallCheck, withMaps: boolean): string {
  const rows = <T>(values: T[]): T[][] =>
    Array.from({ length: GRID_ROWS }, (_, row) => values.slice(row * GRID_COLUMNS, (row + 1) * GRID_COLUMNS));
  const document = {
    format: 'spindrift-hall-check',
    version: 1,
    name: layout.name,
    ...check,
    methods: methods.map(({ maps, ...figures }) => ({
      ...figures,
      ...(withMaps && { maps: Object.fromEntries(Object.entries(maps).map(([name, values]) => [name, rows(values)])) }),
    })),
    ...(withMaps && { grid: { step: GRID_STEP, covered: rows(covered) } }),
  };
  const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? +value.toFixed(2) : value);
  return `${JSON.stringify(document, rounded, withMaps ? undefined : 2)}\n`;
}
