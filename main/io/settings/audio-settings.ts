/** The choice of device, which belongs to the computer and not to a piece. */
import * as v from 'valibot';
import { LIMITS } from '../../../core/base/limits';
import { BUFFER_FRAMES, MASTER_LEVELS, MONITORS } from '../../../core/base/live-choices';
import { choiceOf, numberIn } from '../../../core/base/stored-document';
import { settingsFile } from './settings-file';

const schema = v.object({
  /** Without one, the system's own. Null is a choice to play in silence. */
  device: v.optional(v.nullable(v.object({ hostApi: v.string(), name: v.string() }))),
  sampleRate: v.optional(numberIn({ min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true }), 48_000),
  buffer: v.optional(numberIn(BUFFER_FRAMES), 512),
  /** What a device with too few channels gets. */
  monitor: v.optional(choiceOf(MONITORS), 'binaural'),
  /** The window's: whether it monitors on any device, and its master level in decibels. */
  alwaysMonitor: v.optional(v.boolean(), false),
  level: v.optional(numberIn(MASTER_LEVELS), 0),
});

export type AudioSettings = v.InferOutput<typeof schema>;

export const {
  defaults: DEFAULT_AUDIO_SETTINGS,
  load: loadAudioSettings,
  save: saveAudioSettings,
} = settingsFile<AudioSettings>({ subject: 'audio', version: 1, schema, chosen: 'device' });
