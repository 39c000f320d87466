/** All that passes between a window and the studio, over Electron's bridge or a WebSocket alike. */
import * as v from 'valibot';
import type { GivenTo, ResultOf } from './command';
import type { Patch } from './patches';
import { ALLOY_COMMANDS, type AlloySignals, type AlloyState } from './subjects/alloy';
import { CLIP_COMMANDS, type ClipState } from './subjects/clips';
import { CONTROL_COMMANDS, type ControlSignals, type ControlState } from './subjects/control';
import { CORPUS_COMMANDS, type CorpusSignals, type CorpusState } from './subjects/corpus';
import { DELIVER_COMMANDS, type DeliverState } from './subjects/deliver';
import { DOCUMENT_COMMANDS, type DocumentState } from './subjects/document';
import { EVENTS_COMMANDS, type EventsSignals, type EventsState } from './subjects/events';
import { EXPORT_COMMANDS, type ExportState } from './subjects/export';
import { FILE_COMMANDS } from './subjects/files';
import { HALL_COMMANDS, type HallState } from './subjects/hall';
import { LIBRARY_COMMANDS, type LibraryState } from './subjects/library';
import { MARKER_COMMANDS } from './subjects/markers';
import { MASHUP_COMMANDS, type MashupState } from './subjects/mashup';
import { MIX_COMMANDS } from './subjects/mix';
import { SET_COMMANDS, type SetSignals, type SetState } from './subjects/set';
import { SKETCH_COMMANDS, type SketchState } from './subjects/sketch';
import { SOUND_COMMANDS, type SoundSignals, type SoundState } from './subjects/sound';
import { SPEAKERS_COMMANDS, type SpeakersState } from './subjects/speakers';
import { SPECTROGRAM_COMMANDS } from './subjects/spectrogram';
import { STAGE_COMMANDS, type StageSignals, type StageState } from './subjects/stage';
import { TIMELINE_COMMANDS, type TimelineState } from './subjects/timeline';
import { VENUE_FILES_COMMANDS, type VenueFilesState } from './subjects/venue-files';
import { WORDS_COMMANDS, type WordsState } from './subjects/words';

export const COMMANDS = {
  ...CLIP_COMMANDS,
  ...CONTROL_COMMANDS,
  ...DELIVER_COMMANDS,
  ...DOCUMENT_COMMANDS,
  ...EXPORT_COMMANDS,
  ...FILE_COMMANDS,
  ...HALL_COMMANDS,
  ...LIBRARY_COMMANDS,
  ...SKETCH_COMMANDS,
  ...SOUND_COMMANDS,
  ...SPEAKERS_COMMANDS,
  ...STAGE_COMMANDS,
  ...SET_COMMANDS,
  ...TIMELINE_COMMANDS,
  ...MARKER_COMMANDS,
  ...SPECTROGRAM_COMMANDS,
  ...MIX_COMMANDS,
  ...VENUE_FILES_COMMANDS,
  ...WORDS_COMMANDS,
  ...EVENTS_COMMANDS,
  ...CORPUS_COMMANDS,
  ...ALLOY_COMMANDS,
  ...MASHUP_COMMANDS,
};

export type CommandName = keyof typeof COMMANDS;
export type Given<Name extends CommandName> = GivenTo<(typeof COMMANDS)[Name]>;
export type Result<Name extends CommandName> = ResultOf<(typeof COMMANDS)[Name]>;

/** What lasts. A window gets all of it when it connects, and patches after that. */
export type StudioState = ClipState &
  ControlState &
  DocumentState &
  SoundState &
  SketchState &
  StageState &
  SetState &
  TimelineState &
  LibraryState &
  SpeakersState &
  VenueFilesState &
  HallState &
  DeliverState &
  ExportState &
  WordsState &
  EventsState &
  CorpusState &
  MashupState &
  AlloyState;

export interface Notice {
  level: 'info' | 'warning' | 'error';
  text: string;
}

/** What passes: a window that is not listening misses nothing that it needs. */
export interface Signals
  extends SoundSignals, ControlSignals, StageSignals, SetSignals, EventsSignals, CorpusSignals, AlloySignals {
  notice: Notice;
}

export const requestSchema = v.object({ id: v.number(), command: v.string(), parameters: v.optional(v.unknown(), {}) });

export type Request = v.InferInput<typeof requestSchema>;

/** The patches that a command causes arrive before its reply. */
export type StudioMessage =
  | { kind: 'state'; state: StudioState }
  | { kind: 'patches'; patches: Patch[] }
  | { kind: 'signal'; name: keyof Signals; value: unknown }
  | { kind: 'reply'; id: number; result?: unknown }
  | { kind: 'refusal'; id: number | null; message: string };
