/** The `.spindrift` format. Sounds are taken and given as they are named: paths are the main process's concern. */
import type { ParameterTable } from '../base/parameters/parameters';
import { checked, documentVersion, parseJson } from '../base/stored-document';
import { readableJsonLines } from '../base/text/readable-json';
import { EVENT_DEFAULTS, type SoundEvent } from '../events/sound-event';
import { CLIP_PARAMETERS, PLACE_PARAMETERS, PLAY_PARAMETERS } from './mix/parameters';
import type { Clip, EventsClip, Piece } from './piece';
import { pieceSchema, PLACEMENT_DEFAULTS } from './piece-schema';
import { storedMadeFor } from './recording/recording-schema';
import { storedVenue } from './tour';

export const PIECE_FORMAT = 'spindrift-piece';
/** Each version only adds to the one before. */
const VERSION = 3;

export function pieceFromDocument(document: unknown): Piece {
  documentVersion(document, PIECE_FORMAT, VERSION);
  const { format, version, ...piece } = document as Record<string, unknown>;
  return checked(pieceSchema, piece);
}

export function parsePiece(text: string): Piece {
  return pieceFromDocument(parseJson(text));
}

/** An event's defaults are part of the format, so they need not be written. */
export function storedEvent(event: SoundEvent): object {
  const stored: Record<string, unknown> = { time: event.time, sound: event.sound };
  const defaults: Record<string, unknown> = EVENT_DEFAULTS;
  for (const [field, value] of Object.entries(event)) if (!Object.is(value, defaults[field])) stored[field] = value;
  return stored;
}

/** Where a frozen clip's events come from as it is written. */
export type EventsOf = (clip: EventsClip) => Iterable<SoundEvent>;

function* storedEvents(events: Iterable<SoundEvent>): Iterable<object> {
  for (const event of events) yield storedEvent(event);
}

function picked(clip: Clip, table: ParameterTable): object {
  return Object.fromEntries(Object.keys(table).map((name) => [name, clip[name as keyof Clip]]));
}

function storedContent(clip: Clip, eventsOf: EventsOf): object {
  if (clip.kind === 'events') return { credits: clip.credits, events: storedEvents(eventsOf(clip)) };
  if (clip.kind === 'sound') return { sound: clip.sound, ...picked(clip, { ...PLACE_PARAMETERS, ...PLAY_PARAMETERS }) };
  if (clip.kind === 'recording') return { files: clip.files, madeFor: storedMadeFor(clip.madeFor) };
  return { generator: clip.generator, seed: clip.seed, settings: clip.settings };
}

function storedClip(clip: Clip, eventsOf: EventsOf): object {
  const { id, name, track, start, offset, duration, gain, fadeIn, fadeOut, muted, fadeInShape, fadeOutShape, lanes } =
    clip;
  const placement = {
    id,
    name,
    track,
    start,
    offset,
    duration,
    launchEnd: clip.launchEnd,
    gain,
    fadeIn,
    fadeInShape,
    fadeOut,
    fadeOutShape,
    muted,
  };
  return { ...placement, ...picked(clip, CLIP_PARAMETERS), lanes, ...storedContent(clip, eventsOf) };
}

/** The lines of a piece's file. Settings are written in full, so that a change of defaults cannot alter the piece. */
export function pieceLines(
  { title, description, markers, rooms, master, tracks, clips, snapshots, mappings, loop, renderRange, tour }: Piece,
  eventsOf: EventsOf = ({ events }) => events,
): Iterable<string> {
  const document = {
    format: PIECE_FORMAT,
    version: VERSION,
    title,
    description,
    markers,
    rooms,
    master,
    tracks,
    clips: clips.map((clip) => storedClip(clip, eventsOf)),
    snapshots,
    mappings,
    loop,
    renderRange,
    tour: tour?.map(storedVenue),
  };
  const lanes = [...clips, ...(rooms ?? []), master ?? {}].flatMap((owner) => Object.keys(owner.lanes ?? {}));
  const rowLists = [
    'mappings',
    'values',
    'markers',
    'tracks',
    'eq',
    'credits',
    'events',
    'speakers',
    ...new Set(lanes),
  ];
  return readableJsonLines(document, rowLists);
}

/** A piece that is this clip alone, and bears its name. */
export function pieceOfClip(clip: Clip): Piece {
  const tracks = [{ name: 'Track 1', muted: false, solo: false }];
  return { title: clip.name, description: '', tracks, clips: [{ ...clip, id: 'clip-1', track: 0 }] };
}

/** A piece that plays these events, which are in order of onset, as they are. */
export function pieceOfEvents(title: string, events: readonly SoundEvent[]): Piece {
  return pieceOfClip({ ...PLACEMENT_DEFAULTS, id: '', name: title, kind: 'events', events });
}
