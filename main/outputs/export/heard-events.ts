import { setImmediate as breathe } from 'node:timers/promises';
import { InputError } from '../../../core/base/input-error';
import type { Frames } from '../../../core/base/units';
import type { Mix, MixedEvent } from '../../../core/piece/mix/mix';
import type { MixedStream } from '../../../core/piece/piece-events';
import { mixTails, onsetFrame, soundingFrames } from '../../../native-audio/mixer/event-span';
import { addToSurvey, checkPlayable, emptySurvey, type Survey } from '../../engine/offline/survey';
import type { ExportJob } from './export-job';

/** An event with the frames on which the mixer begins and ends it. */
export interface Heard {
  event: MixedEvent;
  start: Frames;
  end: Frames;
  /** How long the EQs that it passes through ring after that. */
  ring?: Frames;
}

type Setting = Pick<ExportJob, 'shelf' | 'sampleRate' | 'signal'>;

/** Milliseconds of work between chances for the studio to answer its window. */
const STRETCH = 10;

export function hear(event: MixedEvent, { shelf, sampleRate }: Setting, mix?: Mix): Heard {
  const start = onsetFrame(event, sampleRate);
  const end = start + soundingFrames(event, shelf.file(event.sound), sampleRate);
  return { event, start, end, ring: mix && mixTails(mix, event.strip, sampleRate).eq };
}

/** Visits the events that sound. Unlike a render's survey, it lets other work in, and can be stopped. */
export async function visitHeard(
  events: MixedStream,
  setting: Setting,
  visit?: (heard: Heard) => void,
): Promise<Survey> {
  const found = { ...emptySurvey(), mix: events.mix };
  let due = 0;
  for (let event; (event = events.next(Infinity));) {
    if (found.events % 16 === 0 && performance.now() > due) {
      await breathe();
      setting.signal?.throwIfAborted();
      due = performance.now() + STRETCH;
    }
    checkPlayable(event, setting.shelf.file(event.sound), setting.sampleRate);
    const heard = hear(event, setting, events.mix);
    addToSurvey(found, event, heard.end - heard.start, setting.sampleRate);
    if (heard.end > heard.start) visit?.(heard);
  }
  return found;
}

export function nothingSounds(): InputError {
  return new InputError(
    "there is nothing to export. Check for muted clips and tracks, and offsets past a sound's end.",
  );
}
