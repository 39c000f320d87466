/** A venue's loudspeakers, and the JSON map that stores them. */
import * as v from 'valibot';
import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import { checked, documentVersion, expecting, fieldsOf, isRecord, numberIn, parseJson } from '../base/stored-document';
import type { Gain } from '../base/units';
import { wrapAzimuth, type Position } from './coordinates';

export interface Speaker extends Position {
  /** The output, from 1. An imaginary loudspeaker has none, and holds 0. */
  channel: number;
  label: string;
  /** Has a channel but is never panned to. */
  sub: boolean;
  /** With `sub`: a direct out, which is not known to be a subwoofer, and so is sent no bass. */
  direct?: boolean;
  /** A point in the triangulation with no output. Its share goes to its neighbours. */
  imaginary: boolean;
  trim: Gain;
  /** Silent, while the others keep the gains that they had. */
  muted: boolean;
}

export interface Layout {
  name: string;
  description: string;
  speakers: Speaker[];
  /** Its distances are in proportion, but not in metres. */
  unscaled?: boolean;
}

const FORMAT = 'spindrift-layout';
const VERSION = 1;
/** Leaves room for imaginary loudspeakers and shared channels. */
export const MAX_SPEAKERS = 2 * LIMITS.channels;

const SPEAKER_DEFAULTS = {
  elevation: 0,
  distance: 1,
  label: '',
  sub: false,
  imaginary: false,
  trim: 1,
  muted: false,
} as const satisfies Partial<Speaker>;

export function speaker(fields: Pick<Speaker, 'channel' | 'azimuth'> & Partial<Speaker>): Speaker {
  const { direct, ...rest } = fields;
  return { ...SPEAKER_DEFAULTS, ...rest, ...(direct && { sub: true, direct }) };
}

export function isPannedTo({ sub, imaginary }: Speaker): boolean {
  return !sub && !imaginary;
}

/** A render has as many channels as the highest number, subwoofers included. */
export function channelCount({ speakers }: Layout): number {
  return Math.max(0, ...speakers.filter(({ imaginary }) => !imaginary).map(({ channel }) => channel));
}

export function requireLoudspeakers({ speakers }: Layout): void {
  if (speakers.some(isPannedTo)) return;
  throw new InputError('there are no loudspeakers to pan to. List at least one that is neither "sub" nor "imaginary".');
}

/** Stray fields are refused, since a misspelt "elevation" would otherwise flatten a dome without a word. */
const speakerSchema = v.pipe(
  v.unknown(),
  v.transform((fields) => (isRecord(fields) ? withoutBlanks(fields) : fields)),
  fieldsOf({
    channel: v.optional(numberIn({ min: 1, max: LIMITS.channels, integer: true })),
    azimuth: v.optional(numberIn({ min: -360, max: 360 })),
    elevation: v.optional(numberIn({ min: -90, max: 90 })),
    distance: v.optional(numberIn({ min: 0, max: LIMITS.metres })),
    label: v.optional(v.string()),
    sub: v.optional(v.boolean()),
    direct: v.optional(v.boolean()),
    imaginary: v.optional(v.boolean()),
    trim: v.optional(numberIn({ min: 0, max: LIMITS.gain })),
    muted: v.optional(v.boolean()),
  }),
  v.check(
    ({ channel, imaginary }) => channel !== undefined || imaginary === true,
    `it needs a "channel", from 1 to ${LIMITS.channels}.`,
  ),
  v.check(
    ({ azimuth, elevation = 0, sub, direct }) =>
      azimuth !== undefined || sub === true || direct === true || Math.abs(elevation) === 90,
    'it needs an "azimuth" in degrees: 0 is in front, and positive is to the right.',
  ),
  v.transform(({ channel = 0, azimuth = 0, ...rest }) => speaker({ ...rest, channel, azimuth: wrapAzimuth(azimuth) })),
);

/** A null stands for a field left out, and whatever channel an imaginary loudspeaker is given means nothing. */
function withoutBlanks(fields: Record<string, unknown>): Record<string, unknown> {
  const isBlank = ([name, value]: [string, unknown]): boolean =>
    value === null || (name === 'channel' && fields.imaginary === true);
  return Object.fromEntries(Object.entries(fields).filter((field) => !isBlank(field)));
}

const layoutSchema = v.object({
  name: v.nullish(v.string()),
  description: v.nullish(v.string()),
  unscaled: v.nullish(v.boolean()),
  speakers: v.pipe(
    v.custom<unknown[]>(Array.isArray, expecting('a list in [ ]')),
    v.maxLength(MAX_SPEAKERS, `a map holds at most ${MAX_SPEAKERS} loudspeakers, on ${LIMITS.channels} channels.`),
    v.array(speakerSchema),
  ),
});

/** A map written by hand may leave out the format and version, or be nothing but the list of loudspeakers. */
export function parseLayout(json: string, fallbackName = 'untitled'): Layout {
  return layoutFrom(parseJson(json), fallbackName);
}

export function layoutFrom(parsed: unknown, fallbackName: string): Layout {
  const document = Array.isArray(parsed) ? { speakers: parsed } : parsed;
  if (isRecord(document)) documentVersion({ format: FORMAT, version: 1, ...document }, FORMAT, VERSION);
  if (!isRecord(document) || document.speakers === undefined) {
    throw new InputError('this is not a loudspeaker map, which needs "speakers": [{"channel": 1, "azimuth": -30}, …].');
  }
  const { name, description, speakers, unscaled } = checked(layoutSchema, document);
  const layout = {
    name: name || fallbackName,
    description: description ?? '',
    speakers,
    ...(unscaled && { unscaled }),
  };
  requireLoudspeakers(layout);
  return layout;
}

/** One loudspeaker to a line, without the marks that are at their defaults. */
/** A distance's figures with their unit, which proportions do not have. */
export function distanceText(figures: string, { unscaled }: Pick<Layout, 'unscaled'>): string {
  return unscaled ? figures : `${figures} m`;
}

export function serialiseLayout({ name, description, speakers, unscaled }: Layout): string {
  const rows = speakers.map(({ channel, azimuth, elevation, distance, ...marks }) => {
    const usual: Partial<Speaker> = SPEAKER_DEFAULTS;
    const set = Object.entries(marks).filter(([key, value]) => value !== usual[key as keyof typeof marks]);
    const fields = [...Object.entries({ ...(!marks.imaginary && { channel }), azimuth, elevation, distance }), ...set];
    return `    { ${fields.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join(', ')} }`;
  });
  const head = Object.entries({ format: FORMAT, version: VERSION, name, description, ...(unscaled && { unscaled }) });
  const lines = head.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},`);
  return ['{', ...lines, '  "speakers": [', rows.join(',\n'), '  ]', '}', ''].join('\n');
}
