/** The page that a venue's technician patches from. It loads nothing and runs nothing. */
import { basename } from 'node:path';
import { signedDecibels } from '../../../../core/base/text/wording';
import type { Decibels, Seconds } from '../../../../core/base/units';
import { WEIGHTING_RULES } from '../../../../core/space/loudness-weights';
import { describeOutput } from '../../../engine/offline/describe-output';
import {
  describeGain,
  describeMoments,
  describeReduction,
  wasNormalised,
} from '../../../engine/offline/mastering/report';
import { clippingReport } from '../../../engine/offline/metering/clipping-report';
import { highestPeak } from '../../../engine/offline/metering/levels';
import { isDithered } from '../../../engine/offline/render-plan';
import { localDateAndTime } from '../../../io/sound-files/broadcast-chunk';
import { venueName, type Delivery } from '../venue';
import { channelTable } from './channel-table';
import { mapDrawing } from './map-drawing';
import { markup, type Markup } from './markup';
import { SHEET_STYLE } from './sheet-style';

function minutesAndSeconds(time: Seconds): string {
  const hundredths = Math.round(100 * time);
  return `${Math.floor(hundredths / 6000)} min ${((hundredths % 6000) / 100).toFixed(2)} s`;
}

function factList(heading: string, facts: Record<string, string | false>): Markup {
  const items = Object.entries(facts).map(([name, fact]) => fact && markup`<dt>${name}</dt><dd>${fact}</dd>\n`);
  return markup`<section><h2>${heading}</h2><dl>${items}</dl></section>`;
}

function audioFacts({ venue, result, made }: Delivery): Markup {
  const { bits, sampleRate, split, ceiling, from = 0 } = venue;
  const { limiting } = result;
  const names = result.files.map((file) => basename(file));
  const depth = bits === '32f' ? '32-bit float' : `${bits}-bit${isDithered(venue) ? ', TPDF dither' : ''}`;
  return factList('Audio', {
    [split ? 'Files' : 'File']: names.length === 1 ? names[0] : `${names[0]} to ${names.at(-1)}`,
    Channels: `${result.levels.length}, ${split ? 'as mono files that end in their numbers' : 'interleaved'}`,
    Format: `Broadcast Wave, ${sampleRate / 1000} kHz, ${depth}`,
    Length: minutesAndSeconds(result.duration),
    Begins: from > 0 && `${minutesAndSeconds(from)} into the piece`,
    Normalised: wasNormalised(result) && `by ${signedDecibels(result.gain)} dB`,
    Gain: describeGain(result) ?? false,
    Limiter: limiting !== undefined && `at ${ceiling} dBTP: ${describeReduction(limiting, result.duration)}`,
    'Limited most at': limiting !== undefined && limiting.moments.length > 0 && describeMoments(limiting),
    Rendered: localDateAndTime(made).join(' ').slice(0, -3),
  });
}

function levelFacts({ result: { levels, measurement } }: Delivery): Markup {
  const figure = (value: Decibels | undefined, unit: string): string =>
    value === undefined ? 'too short or quiet' : `${value.toFixed(1)} ${unit}`;
  return factList('Levels', {
    'Sample peak': `${signedDecibels(highestPeak(levels))} dBFS`,
    'True peak': measurement !== undefined && `${signedDecibels(Math.max(...measurement.truePeaks))} dBTP`,
    'Integrated loudness': figure(measurement?.integrated, 'LUFS'),
    'Loudness range': figure(measurement?.range, 'LU'),
    'Loudest 3 s': figure(measurement?.shortTerm, 'LUFS'),
    'Loudest 0.4 s': figure(measurement?.momentary, 'LUFS'),
  });
}

export function channelSheet(delivery: Delivery): string {
  const { title, venue, result } = delivery;
  const { layout, kind } = venue.spatialiser;
  const clipping = clippingReport(result.levels, venue.sampleRate, venue.bits);
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: channel sheet for ${venueName(venue)}</title>
<style>${SHEET_STYLE}</style></head><body>
<h1>${title}</h1>
<p class="venue">Channel sheet for <bdi>${venueName(venue)}</bdi></p>
<p>${describeOutput(venue.spatialiser)}.</p>
<div class="facts">${audioFacts(delivery)}${levelFacts(delivery)}</div>
${clipping !== '' && markup`<p class="clipped"><b>Warning:</b> ${clipping}</p>`}
${layout && markup`<h2>Loudspeakers</h2>${mapDrawing(layout)}`}
<h2>Channels</h2>
${channelTable(delivery)}
${layout && markup`<p class="note">Positions are from the listener, as the map gives them. ${layout.unscaled && 'Its distances are in proportion, and not in metres.'}</p>`}
<p class="note">Loudness and true peak follow ITU-R BS.1770, and loudness range EBU Tech 3342. The weight is that of the
channel's energy in the loudness. ${WEIGHTING_RULES[kind]}</p>
</body></html>
`.source;
}
