/** The schemas fill in whatever was left out, and pass a complete piece through as it is. */
import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import { soundSchema } from '../base/parameters/schema';
import { SEED_RANGE } from '../base/random/random';
import { choiceOf, fieldsOf, isRecord, numberIn, stepInto } from '../base/stored-document';
import { counted, likelyMeant, oneOf, quoted } from '../base/text/wording';
import { EVENT_RANGES, sortByOnset } from '../events/event-ranges';
import { soundEventSchema } from '../events/event-schema';
import type { GeneratorDefinition } from '../generators/generator';
import { GENERATORS } from '../generators/registry';
import { creditsSchema } from './credits';
import { FADE_SHAPES } from './fades';
import { mappingsSchema } from './mappings/mapping-schema';
import { markersSchema } from './markers';
import type { Track } from './mix/mix';
import {
  lanesField,
  lanesFitting,
  masterSchema,
  roomsSchema,
  sparseFields,
  strayRoom,
  trackSchema,
} from './mix/mix-schema';
import { CLIP_PARAMETERS, PLACE_PARAMETERS, PLAY_PARAMETERS } from './mix/parameters';
import { clipTable } from './mix/tables';
import type { Clip, ClipPlacement, Piece } from './piece';
import { hasEnoughFiles, recordingFields } from './recording/recording-schema';
import { settingsSchema } from './settings-schema';
import { snapshotsSchema } from './snapshots';
import { timeRangeSchema, tourSchema } from './tour';

type Schema<Output> = v.GenericSchema<unknown, Output>;

export const MOST_TRACKS = 10_000;

/** Stored pieces leave these out, so they may never change. */
export const PLACEMENT_DEFAULTS = {
  name: '',
  track: 0,
  start: 0,
  offset: 0,
  gain: 1,
  fadeIn: 0,
  fadeOut: 0,
  muted: false,
} as const satisfies Partial<ClipPlacement>;

const seconds = numberIn(EVENT_RANGES.time);

const placement = {
  /** An empty one is given an id by its piece. */
  id: v.optional(v.string(), ''),
  name: v.optional(v.string(), PLACEMENT_DEFAULTS.name),
  track: v.optional(numberIn({ min: 0, max: MOST_TRACKS - 1, integer: true }), PLACEMENT_DEFAULTS.track),
  start: v.optional(seconds, PLACEMENT_DEFAULTS.start),
  offset: v.optional(seconds, PLACEMENT_DEFAULTS.offset),
  duration: v.optional(v.pipe(seconds, v.gtValue(0))),
  launchEnd: v.optional(seconds),
  ...sparseFields(CLIP_PARAMETERS),
  gain: v.optional(numberIn(EVENT_RANGES.gain), PLACEMENT_DEFAULTS.gain),
  fadeIn: v.optional(seconds, PLACEMENT_DEFAULTS.fadeIn),
  fadeOut: v.optional(seconds, PLACEMENT_DEFAULTS.fadeOut),
  muted: v.optional(v.boolean(), PLACEMENT_DEFAULTS.muted),
  fadeInShape: v.optional(choiceOf(FADE_SHAPES)),
  fadeOutShape: v.optional(choiceOf(FADE_SHAPES)),
  lanes: lanesField,
};

function refusal(message: string): Schema<never> {
  return v.never(message);
}

const events = v.array(soundEventSchema);
const tooManyEvents = refusal(`there are more than ${counted(LIMITS.events)} events. Split the piece into parts.`);

const eventsClipSchema: Schema<Clip> = fieldsOf({
  ...placement,
  kind: v.optional(v.literal('events'), 'events'),
  events: v.pipe(
    v.lazy((input) => (Array.isArray(input) && input.length > LIMITS.events ? tooManyEvents : events)),
    v.transform((list) => sortByOnset(list)),
  ),
  credits: v.optional(creditsSchema),
});

const generatorClipSchemas = new Map<GeneratorDefinition | undefined, Schema<Clip>>();

/** With no generator, this is the schema that says what is wrong with the name. */
function generatorClipSchema(generator: GeneratorDefinition | undefined): Schema<Clip> {
  const schema =
    generatorClipSchemas.get(generator) ??
    fieldsOf({
      ...placement,
      kind: v.optional(v.literal('generator'), 'generator'),
      generator: choiceOf(GENERATORS.map(({ name }) => name)),
      seed: v.optional(numberIn(SEED_RANGE), 1),
      settings: v.optional(generator ? settingsSchema(generator) : v.never(), {}),
    });
  generatorClipSchemas.set(generator, schema);
  return schema;
}

const recordingClipSchema: Schema<Clip> = v.pipe(
  fieldsOf({ ...placement, ...recordingFields }),
  v.check(
    (clip) => hasEnoughFiles(clip),
    'there are fewer "files" than the layout has channels. Name one multichannel file, or a mono file for each channel.',
  ),
);

const soundClipSchema: Schema<Clip> = fieldsOf({
  ...placement,
  kind: v.optional(v.literal('sound'), 'sound'),
  sound: soundSchema,
  ...sparseFields({ ...PLACE_PARAMETERS, ...PLAY_PARAMETERS }),
});

/** The field that tells each kind of clip. */
const CONTENTS = ['generator', 'sound', 'events', 'files'];

const contentSchema: Schema<Clip> = v.lazy((input) => {
  if (!isRecord(input)) return eventsClipSchema;
  const named = CONTENTS.filter((field) => Object.keys(input).some((name) => likelyMeant(name, [field])));
  // Beside a generator, a sound is a setting that has strayed, and is reported as one.
  const found = named.length > 1 ? named.filter((field) => field !== 'sound') : named;
  if (found.length !== 1) {
    const has = found.length === 0 ? 'none of them' : found.map(quoted).join(' and ');
    return refusal(`a clip has one of ${oneOf(CONTENTS.map(quoted))}, but this has ${has}.`);
  }
  if (found[0] === 'generator') return generatorClipSchema(GENERATORS.find(({ name }) => name === input.generator));
  return found[0] === 'events' ? eventsClipSchema : found[0] === 'sound' ? soundClipSchema : recordingClipSchema;
});

const clipSchema = v.pipe(contentSchema, lanesFitting<Clip>(clipTable));

function withIds(clips: readonly Clip[]): Clip[] {
  const taken = new Set(clips.map(({ id }) => id));
  let number = 0;
  return clips.map((clip, index) => {
    if (clip.id) return clip;
    for (number = Math.max(number, index) + 1; taken.has(`clip-${number}`);) number++;
    return { ...clip, id: `clip-${number}` };
  });
}

function tracksFor(clips: readonly Clip[]): Track[] {
  const length = clips.reduce((most, { track }) => Math.max(most, track + 1), 1);
  return Array.from({ length }, (_, index) => ({ name: `Track ${index + 1}`, muted: false, solo: false }));
}

export const pieceSchema: Schema<Piece> = v.pipe(
  fieldsOf({
    title: v.optional(v.string(), ''),
    description: v.optional(v.string(), ''),
    tracks: v.optional(v.pipe(v.array(trackSchema), v.maxLength(MOST_TRACKS)), []),
    rooms: v.optional(roomsSchema),
    master: v.optional(masterSchema),
    markers: v.optional(markersSchema),
    clips: v.array(clipSchema),
    snapshots: v.optional(snapshotsSchema),
    mappings: v.optional(mappingsSchema),
    loop: v.optional(timeRangeSchema),
    renderRange: v.optional(timeRangeSchema),
    tour: v.optional(tourSchema),
  }),
  v.transform((piece) => ({
    ...piece,
    tracks: piece.tracks.length > 0 ? piece.tracks : tracksFor(piece.clips),
    clips: withIds(piece.clips),
  })),
  v.rawCheck(({ dataset, addIssue }) => {
    if (dataset.issues) return;
    const { tracks, clips } = dataset.value;
    for (const [index, track] of tracks.entries()) {
      const message = strayRoom(dataset.value, track);
      if (!message) continue;
      return addIssue({
        message,
        path: [stepInto(dataset.value, 'tracks'), stepInto(tracks, index), stepInto(track, 'room')],
      });
    }
    const ids = new Set<string>();
    for (const [index, clip] of clips.entries()) {
      const fault = (field: string, message: string): void =>
        addIssue({ message, path: [stepInto(dataset.value, 'clips'), stepInto(clips, index), stepInto(clip, field)] });
      if (ids.has(clip.id)) return fault('id', `another clip is also ${quoted(clip.id)}. Change one, or leave it out.`);
      if (clip.track >= tracks.length) {
        return fault(
          'track',
          `there is no track ${clip.track}. Tracks count from 0, and the last is ${tracks.length - 1}.`,
        );
      }
      ids.add(clip.id);
    }
  }),
);
