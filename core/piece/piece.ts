import type { Laned } from '../base/parameters/lanes';
import type { Settings, SettingsOf } from '../base/parameters/parameters';
import { quoted } from '../base/text/wording';
import type { Gain, Seconds } from '../base/units';
import type { SoundCredit } from '../events/credit';
import type { SoundEvent, SoundId } from '../events/sound-event';
import type { Layout } from '../space/layout';
import type { FadeShape } from './fades';
import type { Mapping } from './mappings/mapping';
import type { Marker } from './markers';
import type { Mix, Turn } from './mix/mix';
import { type PLACE_PARAMETERS, type PLAY_PARAMETERS } from './mix/parameters';
import type { AmbisonicFormat } from './recording/ambisonic-formats';
import type { Snapshot } from './snapshots';
import type { TimeRange, TourVenue } from './tour';

/** Where and how a clip's content is heard. The content has its own time, which starts at 0, and its lanes are in that. */
export interface ClipPlacement extends Partial<Turn>, Laned {
  /** Unique within the piece. */
  id: string;
  name: string;
  /** An index into the piece's tracks. */
  track: number;
  /** Where on the timeline the clip begins. */
  start: Seconds;
  /** How much of the content's beginning is trimmed away. */
  offset: Seconds;
  /** Where the clip is cut off, from its start. Without it, the content plays out. */
  duration?: Seconds;
  /** In the content's time. No event begins from then on, and those that have begun play out. */
  launchEnd?: Seconds;
  gain: Gain;
  fadeIn: Seconds;
  /** Ends where the clip ends: at its duration, or where its last event dies. */
  fadeOut: Seconds;
  /** Without them, the fades are straight. */
  fadeInShape?: FadeShape;
  fadeOutShape?: FadeShape;
  muted: boolean;
  /** In semitones. */
  transpose?: number;
}

/** One sound, placed and moved by hand. */
export interface SoundClip
  extends ClipPlacement, Partial<SettingsOf<typeof PLACE_PARAMETERS & typeof PLAY_PARAMETERS>> {
  kind: 'sound';
  sound: SoundId;
}

export interface GeneratorClip extends ClipPlacement {
  kind: 'generator';
  generator: string;
  /** Complete: every declared parameter has a value. */
  settings: Settings;
  seed: number;
}

/** A frozen clip: its events stay as they are, whatever becomes of the generator that made them. */
export interface EventsClip extends ClipPlacement {
  kind: 'events';
  /** In order of onset. */
  events: readonly SoundEvent[];
  credits?: readonly SoundCredit[];
}

/** Older work: finished audio, with what it was made for. */
export interface RecordingClip extends ClipPlacement {
  kind: 'recording';
  /** One file with all the channels, or a mono file for each channel from the first. */
  files: readonly SoundId[];
  madeFor: Layout | AmbisonicFormat;
}

export type Clip = GeneratorClip | SoundClip | EventsClip | RecordingClip;

/** A piece is never changed in place: an edit makes a new one that shares what it left alone. */
export interface Piece extends Mix {
  title: string;
  description: string;
  clips: readonly Clip[];
  /** In time order. */
  markers?: readonly Marker[];
  snapshots?: readonly Snapshot[];
  /** For a MIDI controller. Without them, it has the defaults. */
  mappings?: readonly Mapping[];
  /** What the studio's transport goes round. */
  loop?: TimeRange;
  /** What the studio renders. Without it, the whole piece. */
  renderRange?: TimeRange;
  /** The venues that the studio renders it for. Without them, the studio's own layout. */
  tour?: readonly TourVenue[];
}

export function clipLabel(clip: Clip): string {
  return `clip ${quoted(clip.name || clip.id)}`;
}
