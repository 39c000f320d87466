import type { ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import { SEED_RANGE } from '../../core/base/random/random';
import { toDecibels } from '../../core/base/units';
import { SHORTEST_CLIP } from '../../core/piece/edits/extent';
import type { PlacementChange } from '../../core/piece/edits/place-clips';
import type { FadeShape } from '../../core/piece/fades';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { TextField } from '../controls/text-field';
import { sendLatest } from '../studio/connection';
import { idsOf } from '../studio/selection';
import { crossfaded } from './crossfading';
import { gainAt, lengthOf, QUIETEST, spanOf } from './drags';

const SHAPE_NAMES: Record<FadeShape, string> = {
  linear: 'Straight',
  'equal-power': 'Equal power',
  's-curve': 'S-curve',
  slow: 'Slow',
  fast: 'Fast',
  splice: 'Splice',
};

/** What is typed goes to all the clips, except that they keep their distances when they are given a start. */
export function ClipNumbers({ clips }: { clips: ClipView[] }): ReactElement {
  const ids = idsOf(clips);
  const seeded = clips.filter((clip) => clip.kind === 'generator');
  const trimmed = clips.filter((clip) => (clip.offset > 0 || clip.duration !== undefined) && !clip.content.partial);
  const [start] = spanOf(clips);

  function place(changes: PlacementChange[], gesture?: string): void {
    sendLatest(`place ${ids} ${Object.keys(changes[0])}`, 'timeline.place', { changes: crossfaded(changes), gesture });
  }
  function set(change: Omit<PlacementChange, 'id'>, gesture?: string): void {
    place(
      ids.map((id) => ({ id, ...change })),
      gesture,
    );
  }
  function shared<Value>(values: Value[]): { value: Value; mixed: boolean } {
    return { value: values[0], mixed: values.some((value) => value !== values[0]) };
  }
  const seconds = (label: string): { label: string; prefix: string; unit: string; step: number; max: number } => ({
    label,
    prefix: label,
    unit: 's',
    step: 0.05,
    max: LIMITS.seconds,
  });
  const time = (field: 'duration' | 'offset' | 'fadeIn' | 'fadeOut', label: string): ReactElement => (
    <NumberField
      {...seconds(label)}
      {...shared(clips.map((clip) => clip[field] ?? lengthOf(clip)))}
      min={field === 'duration' ? SHORTEST_CLIP : 0}
      onChange={(value, gesture) => set({ [field]: value }, gesture)}
    />
  );
  function shape(field: 'fadeInShape' | 'fadeOutShape', label: string): ReactElement {
    const { value, mixed } = shared(clips.map((clip) => clip[field] ?? 'linear'));
    const offered = Object.entries(SHAPE_NAMES).filter(([name]) => name !== 'splice' || (name === value && !mixed));
    return (
      <Select
        label={label}
        value={mixed ? '' : value}
        options={mixed ? [['', 'mixed'], ...offered] : offered}
        onChange={(name) => name && set({ [field]: name })}
      />
    );
  }
  const names = shared(clips.map(({ name }) => name));
  const gainIsDrawn = clips.every(({ lanes }) => lanes?.gain);

  return (
    <div className="timeline-numbers">
      <TextField
        label={clips.length === 1 ? 'Name of the clip' : 'Name of the clips'}
        placeholder={names.mixed ? `${clips.length} clips` : 'Untitled'}
        maxLength={200}
        value={names.mixed ? '' : names.value}
        onChange={(name) => set({ name })}
      />
      {seeded.length > 0 && (
        <NumberField
          {...{ label: 'Seed', prefix: 'Seed', ...SEED_RANGE }}
          {...shared(seeded.map(({ seed }) => seed))}
          onChange={(seed, gesture) => sendLatest(`seed ${ids}`, 'timeline.reseed', { ids, seed, gesture })}
        />
      )}
      {trimmed.length > 0 && (
        <Button
          look="quiet"
          title="Play all of the content again"
          onClick={() =>
            place(
              trimmed.map(({ id, start, offset }) => ({
                id,
                start: Math.max(0, start - offset),
                offset: 0,
                duration: null,
              })),
            )
          }
        >
          Remove the trims
        </Button>
      )}
      <NumberField
        {...seconds('Start')}
        style={{ gridColumn: 1 }}
        min={0}
        edge="start"
        value={start}
        onChange={(time, gesture) =>
          place(
            clips.map((clip) => ({
              id: clip.id,
              start: Math.min(LIMITS.seconds, Number((time + (clip.start - start)).toFixed(9))),
            })),
            gesture,
          )
        }
      />
      {time('duration', 'Length')}
      {time('offset', 'Offset')}
      <NumberField
        {...{ label: 'Gain', unit: 'dB', step: 0.2, min: QUIETEST, max: toDecibels(LIMITS.gain) }}
        {...shared(clips.map(({ gain }) => toDecibels(gain)))}
        prefix={gainIsDrawn ? 'Gain (lane)' : 'Gain'}
        title={gainIsDrawn ? 'A lane sets the gain, in place of this.' : undefined}
        disabled={gainIsDrawn}
        onChange={(level, gesture) => set({ gain: gainAt(level) }, gesture)}
      />
      {time('fadeIn', 'Fade in')}
      {shape('fadeInShape', 'Fade-in shape')}
      {time('fadeOut', 'Fade out')}
      {shape('fadeOutShape', 'Fade-out shape')}
    </div>
  );
}
