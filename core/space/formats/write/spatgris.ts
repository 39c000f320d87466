import { xmlEscaped } from '../../../base/text/xml';
import { toDecibels } from '../../../base/units';
import { listed } from '../../channel-words';
import { toVector } from '../../coordinates';
import { isSubwoofer } from '../../feeds/levels';
import type { Layout, Speaker } from '../../layout';
import { onTakenChannels } from '../found';
import type { Written } from './write-layout';

function attributes(values: Record<string, string | number | undefined>): string {
  const text = (value: string | number): string =>
    typeof value === 'number' ? String(Number(value.toFixed(10))) : xmlEscaped(value);
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${text(value)}"`))
    .join(' ');
}

function element(speaker: Speaker): string[] {
  const { channel, trim, muted, sub, distance, label } = speaker;
  const [X, Y, Z] = toVector(speaker);
  const marks = attributes({
    STATE: muted || trim === 0 ? 'muted' : 'normal',
    GAIN: trim === 0 ? 0 : toDecibels(trim),
    DIRECT_OUT_ONLY: Number(sub),
    SPINDRIFT_SUB: isSubwoofer(speaker) ? 1 : undefined,
    SPINDRIFT_METRES: distance,
    SPINDRIFT_LABEL: label || undefined,
  });
  return [`  <SPEAKER_${channel} ${marks}>`, `    <POSITION ${attributes({ X, Y, Z })}/>`, `  </SPEAKER_${channel}>`];
}

/** A dome of radius 1, as SpatGRIS 3 writes it. Attributes of our own keep the distances and names. */
export function writeSpatgris({ name, description, speakers }: Layout): Written {
  const doubles = onTakenChannels(speakers);
  const kept = speakers.filter((speaker) => !speaker.imaginary && !doubles.includes(speaker));
  const head = attributes({
    VERSION: '3.1.14',
    SPAT_MODE: 'Dome',
    DIFFUSION: 0,
    GENERAL_MUTE: 0,
    SPINDRIFT_VERSION: 1,
    SPINDRIFT_NAME: name,
    SPINDRIFT_DESCRIPTION: description || undefined,
  });
  const warnings = [
    doubles.length > 0 && `SpatGRIS has one loudspeaker to a channel: only the first on ${listed(doubles)} is kept.`,
    speakers.some(({ imaginary }) => imaginary) && 'SpatGRIS has no imaginary loudspeakers: they are left out.',
  ];
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>', '', `<SPEAKER_SETUP ${head}>`, ...kept.flatMap(element)];
  return {
    text: [...lines, '</SPEAKER_SETUP>', ''].join('\n'),
    warnings: warnings.filter((warning) => warning !== false),
  };
}
