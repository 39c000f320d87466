/** REAPER's project file: nested `<NAME … >` blocks of one setting to a line, with times in seconds. */
import type { Frames, Hertz, Seconds } from '../../../../core/base/units';
import type { Marker } from '../../../../core/piece/markers';

export interface Item {
  name: string;
  /** Relative to the project, with forward slashes. */
  file: string;
  start: Frames;
  end: Frames;
}

export interface Project {
  title: string;
  sampleRate: Hertz;
  channels: number;
  tracks: { name: string; items: Item[] }[];
  markers: readonly Marker[];
}

/** The format has no escapes. Text stands in whichever of three quotation marks it does not hold, on one line. */
function text(value: string): string {
  const line = value.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
  const mark = ['"', "'", '`'].find((candidate) => !line.includes(candidate));
  return mark ? mark + line + mark : `\`${line.replaceAll('`', "'")}\``;
}

function decimal(time: Seconds): string {
  return time.toFixed(12).replace(/\.?0+$/, '');
}

function block(heading: string, lines: string[]): string[] {
  return [`<${heading}`, ...lines.map((line) => `  ${line}`), '>'];
}

/** By default REAPER silences an item under one that it encloses, so items that overlap get tracks of their own. */
function lanes(items: readonly Item[]): Item[][] {
  const found: Item[][] = [];
  for (const item of [...items].sort((a, b) => a.start - b.start)) {
    const lane = found.find((others) => others[others.length - 1].end <= item.start);
    if (lane) lane.push(item);
    else found.push([item]);
  }
  return found;
}

/** Markers and regions are numbered apart. A region is two lines with one number, and a flag of 1. */
function markerLines(markers: readonly Marker[]): string[] {
  let [points, regions] = [0, 0];
  return markers.flatMap(({ time, name, end }) => {
    if (end === undefined) return `MARKER ${++points} ${decimal(time)} ${text(name)} 0`;
    return [`MARKER ${++regions} ${decimal(time)} ${text(name)} 1`, `MARKER ${regions} ${decimal(end)} "" 1`];
  });
}

export function projectText({ title, sampleRate, channels, tracks, markers }: Project): string {
  const width = channels + (channels % 2);
  const seconds = (frames: Frames): string => decimal(frames / sampleRate);
  const itemBlock = ({ name, file, start, end }: Item): string[] =>
    block('ITEM', [
      `POSITION ${seconds(start)}`,
      `LENGTH ${seconds(end - start)}`,
      'LOOP 0',
      'FADEIN 1 0 0',
      'FADEOUT 1 0 0',
      `NAME ${text(name)}`,
      ...block('SOURCE WAVE', [`FILE ${text(file)}`]),
    ]);
  const trackBlocks = tracks.flatMap(({ name, items }) =>
    lanes(items).flatMap((lane, index) =>
      block('TRACK', [
        `NAME ${text(index === 0 ? name : `${name} (${index + 1})`)}`,
        `NCHAN ${width}`,
        'MAINSEND 1 0',
        ...lane.flatMap(itemBlock),
      ]),
    ),
  );
  const settings = [`TITLE ${text(title)}`, `SAMPLERATE ${sampleRate} 1 0`, `MASTER_NCH ${width} ${width}`];
  return `${block('REAPER_PROJECT 0.1 "6.0" 0', [...settings, ...markerLines(markers), ...trackBlocks]).join('\n')}\n`;
}
