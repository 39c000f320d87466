import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { soundSchema } from '../../base/parameters/schema';
import { choiceOf, expecting, fieldsOf, isRecord, numberIn } from '../../base/stored-document';
import { MAX_ORDER } from '../../space/ambisonics/harmonics';
import type { Layout } from '../../space/layout';
import { layoutSchema, storedLayout } from '../../space/stored-layout';
import type { RecordingClip } from '../piece';
import { AMBISONIC_CONVENTIONS } from './ambisonic-formats';
import { heardSpeakers } from './recording-events';

type MadeFor = RecordingClip['madeFor'];

const ambisonicSchema = fieldsOf({
  ambisonics: choiceOf(AMBISONIC_CONVENTIONS),
  order: numberIn({ min: 1, max: MAX_ORDER, integer: true }),
});

const mapSchema: v.GenericSchema<unknown, Layout> = v.pipe(
  v.custom(isRecord, expecting('a loudspeaker map, or {"ambisonics": "ambix", "order": 1}')),
  layoutSchema,
);

export const recordingFields = {
  kind: v.optional(v.literal('recording'), 'recording'),
  files: v.pipe(v.array(soundSchema), v.nonEmpty(), v.maxLength(LIMITS.channels)),
  madeFor: v.lazy((input): v.GenericSchema<unknown, MadeFor> =>
    isRecord(input) && ('ambisonics' in input || 'order' in input) ? ambisonicSchema : mapSchema,
  ),
};

/** The number of channels without which some loudspeaker would have nothing to play. */
export function channelsNeeded(layout: Layout): number {
  return Math.max(0, ...heardSpeakers(layout).map(({ channel }) => channel));
}

export function hasEnoughFiles({ files, madeFor }: Pick<RecordingClip, 'files' | 'madeFor'>): boolean {
  return files.length === 1 || !('speakers' in madeFor) || files.length >= channelsNeeded(madeFor);
}

export function storedMadeFor(madeFor: MadeFor): object {
  return 'speakers' in madeFor ? storedLayout(madeFor) : madeFor;
}
