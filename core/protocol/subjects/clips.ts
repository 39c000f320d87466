/** What the window sees of the work. A clip's events stay in the studio, and are fetched for drawing. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { numberIn } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import type { Insight } from '../../generators/generator';
import type { Clip, GeneratorClip, Piece } from '../../piece/piece';
import type { Layout } from '../../space/layout';
import { query } from '../command';

/** The clip that is being shaped away from the timeline. No clip of a piece, and no variation, shares its id. */
export const SKETCH = '@sketch';

export interface ContentFacts {
  /** Changes whenever the content's events may have. */
  revision: number;
  eventCount: number;
  /** Where the last event dies, in the content's own time. */
  length: Seconds;
  /** The content is endless or huge, so the count and the length cover only its beginning. */
  partial: boolean;
  /** Why it cannot be played, such as a missing sound. */
  problem: string | null;
}

type WithoutEvents<C> = C extends Clip ? Omit<C, 'events'> : never;

export type ClipView<C extends Clip = Clip> = WithoutEvents<C> & { content: ContentFacts };

/** Its loop is in `transport`. */
export interface PieceView extends Omit<Piece, 'clips' | 'loop'> {
  clips: ClipView[];
}

/** A column for each field, in order of onset and in the content's own time, rounded for drawing. */
export type EventColumns = Record<
  'time' | 'duration' | 'rate' | 'gain' | 'azimuth' | 'elevation' | 'distance' | 'spread',
  number[]
>;

export const CLIP_COMMANDS = {
  /** Of a clip of the piece, the sketch or a variation. Past `most`, they are thinned evenly. */
  'clip.events': query<EventColumns>()({
    id: v.string(),
    most: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(20_000)), 20_000),
  }),
  /** What its generator has in mind, when it has been run up to this time of its own. */
  'clip.insight': query<Insight | null>()({ id: v.string(), time: numberIn({ min: 0, max: LIMITS.seconds }) }),
};

export interface ClipState {
  piece: PieceView;
  sketch: ClipView<GeneratorClip>;
  /** Earlier variations, newest first. */
  variations: ClipView<GeneratorClip>[];
  layout: Layout;
}
