/** The JSON of the IEM Plug-in Suite and SPARTA. Azimuth is positive to the left. */
import * as v from 'valibot';
import { InputError } from '../../../base/input-error';
import { checked, isRecord } from '../../../base/stored-document';
import { listed } from '../../channel-words';
import type { Speaker } from '../../layout';
import { NOWHERE, placed, polar, refuseTooMany, type Found } from '../found';

const LAYOUT_KEYS = ['LoudspeakerLayout', 'GenericLayout'];
const LIST_KEYS = ['Loudspeakers', 'Elements'];
/** What the AllRADecoder calls every layout. */
const STOCK_NAME = 'A loudspeaker layout';

/** Scripts that make these files from a table may leave the numbers in quotes. */
const finite = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' && /^-?[\d.]+$/.test(value) ? Number(value) : value)),
  v.number(),
  v.finite(),
);
const elementSchema = v.object({
  Azimuth: finite,
  Elevation: finite,
  Radius: v.nullish(finite, 1),
  IsImaginary: v.nullish(v.union([v.boolean(), v.picklist([0, 1])]), false),
  Channel: v.nullish(finite),
  Gain: v.nullish(finite, 1),
  Spindrift: v.optional(
    v.object({
      label: v.optional(v.string()),
      trim: v.optional(finite),
      muted: v.optional(v.boolean()),
      direct: v.optional(v.boolean()),
    }),
  ),
});
const extrasSchema = v.object({
  Decoder: v.nullish(v.object({ SubwooferChannel: v.nullish(finite) })),
  Spindrift: v.optional(v.object({ subs: v.array(elementSchema) })),
});

export type IemElement = v.InferOutput<typeof elementSchema>;

export function isIem(document: unknown): document is Record<string, unknown> {
  return isRecord(document) && [...LAYOUT_KEYS, ...LIST_KEYS, 'Decoder'].some((key) => key in document);
}

function speakerOf(element: IemElement, place: string, sub: boolean): Speaker {
  const { Azimuth, Elevation, Radius, IsImaginary, Channel, Spindrift } = element;
  if (!IsImaginary && typeof Channel !== 'number') throw new InputError(`${place}: it has no "Channel". Add it.`);
  const marks = { ...Spindrift, sub, imaginary: Boolean(IsImaginary) };
  return placed(place, Channel ?? 0, polar(-Azimuth, Elevation, Radius), marks);
}

export function readIem(document: Record<string, unknown>): Found {
  const holder = LAYOUT_KEYS.map((key) => document[key]).find(isRecord) ?? document;
  const key = LIST_KEYS.find((name) => name in holder);
  if (!key && document.Decoder) {
    throw new InputError('it holds a decoder but no loudspeakers. Ask the venue to export the layout with it.');
  }
  const list = key ? holder[key] : [];
  if (Array.isArray(list)) refuseTooMany(list.length);
  const name = key ?? LIST_KEYS[0];
  const elements = checked(v.object({ [name]: v.array(elementSchema) }), { [name]: list })[name];
  const { Decoder, Spindrift } = checked(extrasSchema, document);
  const speakers = [
    ...elements.map((element, index) => speakerOf(element, `${name}[${index}]`, false)),
    ...(Spindrift?.subs ?? []).map((element, index) => speakerOf(element, `Spindrift.subs[${index}]`, true)),
  ];

  const warnings: string[] = [];
  const weighted = speakers.filter(({ imaginary }, index) => !imaginary && (elements[index]?.Gain ?? 1) !== 1);
  if (weighted.length > 0) {
    warnings.push(`The "Gain" of ${listed(weighted)} is not used: it is meant for imaginary loudspeakers.`);
  }
  const sub = Decoder?.SubwooferChannel ?? 0;
  if (speakers.some(({ channel, sub: isSub }) => channel === sub && sub > 0 && !isSub)) {
    warnings.push(`The decoder's subwoofer is on channel ${sub}, which a loudspeaker has. The subwoofer is left out.`);
  } else if (sub > 0) speakers.push(placed('Decoder.SubwooferChannel', sub, NOWHERE, { sub: true }));

  const text = (value: unknown): string | undefined =>
    typeof value === 'string' && value !== STOCK_NAME ? value : undefined;
  return { format: 'IEM JSON', name: text(holder.Name), description: text(holder.Description), speakers, warnings };
}
