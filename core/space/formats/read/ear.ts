/** The speakers files and the layout table of the EBU ADM Renderer. Channels count from 0, and plus is to the left. */
import * as v from 'valibot';
import { InputError, within } from '../../../base/input-error';
import { checked, isRecord } from '../../../base/stored-document';
import { quoted } from '../../../base/text/wording';
import type { Position } from '../../coordinates';
import { NOWHERE, placed, polar, refuseTooMany, type Found } from '../found';
import { nominalDirection } from '../labels';

const FORMAT = 'EBU ADM Renderer YAML';

const finite = v.pipe(v.number(), v.finite());
const positionSchema = v.nullish(v.object({ az: finite, el: finite, r: v.nullish(finite, 1) }));
const speakerSchema = v.object({
  channel: finite,
  names: v.union([v.string(), v.array(v.string())]),
  position: positionSchema,
  gain_linear: v.nullish(finite, 1),
});
const channelSchema = v.object({ name: v.string(), position: positionSchema, is_lfe: v.nullish(v.boolean(), false) });

function listOf(document: unknown): unknown {
  return isRecord(document) ? document.speakers : document;
}

/** For JSON, which is YAML too. */
export function isEar(document: unknown): boolean {
  const list = listOf(document);
  return Array.isArray(list) && isRecord(list[0]) && ('names' in list[0] || 'channels' in list[0]);
}

function positionOf(given: v.InferOutput<typeof positionSchema>, names: string[], sub: boolean): Position {
  if (given) return polar(-given.az, given.el, given.r);
  const nominal = names.map(nominalDirection).find(Boolean);
  if (nominal) return { ...nominal, distance: 1 };
  if (sub) return NOWHERE;
  throw new InputError('it has no position, and no name such as M+030 that gives one. Add "position: {az: 0, el: 0}".');
}

function readTable(layouts: unknown[], wanted: string | undefined): Found {
  const named = checked(v.array(v.object({ name: v.string(), channels: v.array(v.unknown()) })), layouts);
  const entries = named.map(({ name }) => name);
  const chosen = wanted === undefined ? named[0] : named.find(({ name }) => name === wanted);
  if (!chosen) throw new InputError(`it has no layout ${quoted(wanted ?? '')}. Choose from: ${entries.join(', ')}.`);
  refuseTooMany(chosen.channels.length);
  const speakers = chosen.channels.map((item, index) => {
    const place = `${quoted(chosen.name)}, channels[${index}]`;
    const { name, position, is_lfe: sub } = within(place, () => checked(channelSchema, item));
    return placed(
      place,
      index + 1,
      within(place, () => positionOf(position, [name], sub)),
      { label: name, sub },
    );
  });
  return { format: FORMAT, name: chosen.name, speakers, entries };
}

export function readEar(document: unknown, entry?: string): Found {
  const list = listOf(document) ?? [];
  if (Array.isArray(list)) {
    refuseTooMany(list.length);
    if (isRecord(list[0]) && 'channels' in list[0]) return readTable(list, entry);
  }
  const items = checked(v.object({ speakers: v.array(speakerSchema) }), { speakers: list }).speakers;
  const speakers = items.map((item, index) => {
    const [place, names] = [`speakers[${index}]`, [item.names].flat()];
    const sub = names.length > 0 && names.every((name) => name.startsWith('LFE'));
    const position = within(place, () => positionOf(item.position, names, sub));
    return placed(place, item.channel + 1, position, {
      label: names.slice(0, 8).join(' '),
      sub,
      trim: item.gain_linear,
    });
  });
  return { format: FORMAT, speakers };
}
