import type { Layout } from '../../layout';
import type { Written } from './write-layout';

/** The headings state the convention, for people and for our own reader. */
const HEADER =
  'channel,azimuth (degrees clockwise),elevation (degrees),distance (m),sub,imaginary,muted,trim (linear),label';

/** The apostrophe keeps a spreadsheet from taking the label for a formula. */
function labelCell(label: string): string {
  const text = label
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .replace(/^(?=['=+\-@])/, "'");
  return /^[\p{L}\p{N} +-]*$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

export function writeCsv({ speakers, unscaled }: Layout): Written {
  const rows = speakers.map(({ channel, azimuth, elevation, distance, sub, direct, imaginary, muted, trim, label }) => {
    const flags = [sub, imaginary, muted].map((flag): string => (flag ? 'yes' : 'no'));
    if (direct) flags[0] = 'direct';
    return [imaginary ? '' : channel, azimuth, elevation, distance, ...flags, trim, labelCell(label)].join(',');
  });
  const text = [unscaled ? HEADER.replace('distance (m)', 'relative distance') : HEADER, ...rows, ''].join('\n');
  // Without the mark, Excel reads the file in the system's old code page.
  return { text: /[^\n -~]/.test(text) ? `\uFEFF${text}` : text, warnings: [] };
}
