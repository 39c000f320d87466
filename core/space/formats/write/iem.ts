import { readableJsonLines } from '../../../base/text/readable-json';
import { listed } from '../../channel-words';
import { isOutlet } from '../../feeds/levels';
import { channelCount, type Layout, type Speaker } from '../../layout';
import type { IemElement } from '../read/iem';
import type { Written } from './write-layout';

function elementOf(speaker: Speaker, channel: number): IemElement {
  const { label, trim, muted, direct } = speaker;
  const marks = {
    ...(label && { label }),
    ...(trim !== 1 && { trim }),
    ...(muted && { muted }),
    ...(direct && { direct }),
  };
  return {
    Azimuth: speaker.azimuth === 180 ? 180 : 0 - speaker.azimuth,
    Elevation: speaker.elevation,
    Radius: speaker.distance,
    IsImaginary: speaker.imaginary,
    Channel: channel,
    Gain: 1,
    Spindrift: Object.keys(marks).length > 0 ? marks : undefined,
  };
}

/** What the format has no place for goes under "Spindrift". A subwoofer in the main list would be panned to. */
export function writeIem(layout: Layout): Written {
  const { name, description, speakers } = layout;
  let spare = channelCount(layout);
  const elements = (list: Speaker[]): IemElement[] =>
    list.map((one) => elementOf(one, one.imaginary ? ++spare : one.channel));
  const subs = speakers.filter(isOutlet);
  const document = {
    Name: name,
    Description: description,
    LoudspeakerLayout: {
      Name: name,
      Description: description,
      Loudspeakers: elements(speakers.filter((one) => !subs.includes(one))),
    },
    Spindrift: { version: 1, subs: elements(subs) },
  };
  const adjusted = speakers.filter(({ trim, muted }) => trim !== 1 || muted);
  const warnings = [
    subs.length > 0 && `An IEM layout has no subwoofers: only Spindrift will see ${listed(subs)}.`,
    adjusted.length > 0 && `An IEM layout has no trims or mutes: only Spindrift will see those of ${listed(adjusted)}.`,
  ];
  const lines = [...readableJsonLines(document, ['Loudspeakers', 'subs'])];
  return { text: `${lines.join('\n')}\n`, warnings: warnings.filter((warning) => warning !== false) };
}
