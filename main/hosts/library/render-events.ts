import * as v from 'valibot';
import { LIMITS } from '../../../core/base/limits';
import { choiceOf, fieldsOf, numberIn } from '../../../core/base/stored-document';
import { toDecibels } from '../../../core/base/units';
import { streamOf } from '../../../core/events/event-stream';
import { MASTERING_FIELDS } from '../../../core/piece/mastering';
import { loudnessWeights } from '../../../core/space/loudness-weights';
import { DEFAULT_METHOD } from '../../../core/space/methods';
import { ROUTING_FIELDS } from '../../../core/space/routing';
import { describeOutput } from '../../engine/offline/describe-output';
import { clippingReport } from '../../engine/offline/metering/clipping-report';
import { render } from '../../engine/offline/render';
import { renderWarnings } from '../../engine/offline/summary';
import { emptyEventWarnings, survey } from '../../engine/offline/survey';
import { refuseOverwriting } from '../../io/files/same-file';
import { loadSpatialiser } from '../../material/layouts/load-spatialiser';
import { openSounds } from '../../material/sounds/open-sounds';
import { argument, callbackSchema, givenEvents, onWarningSchema, soundsOf } from './given';
import type * as Promised from './spindrift';

/** The published types must name every method. */
type PromisedMethod = Parameters<typeof Promised.renderEvents>[1]['method'];

const optionsSchema = fieldsOf({
  layout: v.string(),
  output: v.string(),
  method: v.optional(ROUTING_FIELDS.method satisfies v.GenericSchema<PromisedMethod>, DEFAULT_METHOD),
  order: v.optional(ROUTING_FIELDS.order),
  sampleRate: v.optional(numberIn({ min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true }), 48_000),
  bits: v.optional(choiceOf(['16', '24', '32f']), '24'),
  split: v.optional(v.boolean()),
  normalize: v.optional(v.boolean()),
  ...MASTERING_FIELDS,
  signal: v.optional(v.instance(AbortSignal)),
  onProgress: v.optional(callbackSchema<(fraction: number) => void>()),
  onWarning: onWarningSchema,
});

export const renderEvents: typeof Promised.renderEvents = async (given, options) => {
  const { layout, method, order, onWarning, ...settings } = argument('options', optionsSchema, options);
  const { output, sampleRate, bits } = settings;
  const list = givenEvents(given);
  const venue = loadSpatialiser(layout, { method, order, sampleRate });
  refuseOverwriting([output], [layout]);
  const shelf = await openSounds(soundsOf(list), onWarning);
  const found = survey(streamOf(list), shelf, sampleRate);
  for (const warning of [...venue.warnings, ...emptyEventWarnings(found)]) onWarning(warning);
  const result = await render({
    ...settings,
    events: () => streamOf(list),
    survey: found,
    shelf,
    recipe: venue.recipe,
    comment: describeOutput(venue),
    loudnessWeights: settings.targetLoudness === undefined ? undefined : loudnessWeights(venue),
  });
  const { files, duration, levels, gain, measurement, limiting } = result;
  for (const warning of renderWarnings(result)) onWarning(warning);
  const clipping = clippingReport(levels, sampleRate, bits);
  if (clipping) onWarning(clipping);
  return {
    files,
    duration,
    peaks: levels.map(({ peak }) => peak),
    gain: toDecibels(gain),
    loudness: measurement?.integrated,
    limiting,
  };
};
