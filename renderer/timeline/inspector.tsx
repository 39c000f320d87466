import { Copy, Dices, Headphones, Scissors, SlidersHorizontal, Snowflake, Trash2, VolumeX } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import { SEED_RANGE } from '../../core/base/random/random';
import { counted } from '../../core/base/text/wording';
import { toDecibels } from '../../core/base/units';
import { SHORTEST_CLIP } from '../../core/piece/edits/extent';
import type { PlacementChange } from '../../core/piece/edits/place-clips';
import { describeMadeFor } from '../../core/piece/recording/recording-events';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { Button } from '../controls/button';
import { clockTime } from '../controls/clock-time';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { TextField } from '../controls/text-field';
import { ActionButton } from '../frame/action-button';
import { send, sendLatest, useStudio } from '../studio/connection';
import { useSelection } from '../studio/selection';
import { gainAt, lengthOf, QUIETEST, spanOf } from './drags';
import { ClipParameters } from './placing/clip-parameters';

function describe(clip: ClipView): string {
  if (clip.kind === 'recording') return `A recording, made for ${describeMadeFor(clip)}`;
  if (clip.kind === 'sound') return clip.loop ? 'A sound, looped' : 'A sound';
  const { eventCount, partial } = clip.content;
  const events = `${counted(eventCount)} ${eventCount === 1 ? 'event' : 'events'}${partial ? ' and more' : ''}`;
  return clip.kind === 'generator' ? `${events} from the ${clip.generator} generator` : `${events}, frozen`;
}

function Numbers({ clip }: { clip: ClipView }): ReactElement {
  const { id } = clip;
  function place(change: Omit<PlacementChange, 'id'>, gesture?: string): void {
    sendLatest(`place ${id} ${Object.keys(change)}`, 'timeline.place', { changes: [{ id, ...change }], gesture });
  }
  const time = (field: 'start' | 'duration' | 'offset' | 'fadeIn' | 'fadeOut', label: string): ReactElement => (
    <NumberField
      {...{ label, prefix: label, unit: 's', step: 0.05, max: LIMITS.seconds }}
      min={field === 'duration' ? SHORTEST_CLIP : 0}
      value={clip[field] ?? lengthOf(clip)}
      onChange={(value, gesture) => place({ [field]: value }, gesture)}
    />
  );
  return (
    <div className="timeline-numbers">
      <TextField
        label="Name of the clip"
        placeholder="Untitled"
        maxLength={200}
        value={clip.name}
        onChange={(name) => place({ name })}
      />
      {time('start', 'Start')}
      {time('duration', 'Length')}
      {time('offset', 'Offset')}
      <NumberField
        {...{ label: 'Gain', prefix: 'Gain', unit: 'dB', step: 0.2, min: QUIETEST, max: toDecibels(LIMITS.gain) }}
        value={toDecibels(clip.gain)}
        onChange={(level, gesture) => place({ gain: gainAt(level) }, gesture)}
      />
      {time('fadeIn', 'Fade in')}
      {time('fadeOut', 'Fade out')}
      {clip.kind === 'generator' && (
        <NumberField
          {...{ label: 'Seed', prefix: 'Seed', ...SEED_RANGE }}
          value={clip.seed}
          onChange={(seed, gesture) => sendLatest(`seed ${id}`, 'timeline.reseed', { ids: [id], seed, gesture })}
        />
      )}
      {(clip.offset > 0 || clip.duration !== undefined) && !clip.content.partial && (
        <Button
          look="quiet"
          title="Play all of the clip's content again"
          onClick={() => {
            const start = Math.max(0, clip.start - clip.offset);
            send('timeline.place', { changes: [{ id, start, offset: 0, duration: null }] });
          }}
        >
          Remove the trims
        </Button>
      )}
    </div>
  );
}

function Facts({ clips }: { clips: ClipView[] }): ReactElement {
  const [clip] = clips;
  const [from, to] = spanOf(clips);
  const what = clips.length === 1 ? describe(clip) : `${counted(clips.length)} clips`;
  const problem = clips.find(({ content }) => content.problem)?.content.problem;
  return (
    <p className={problem ? 'timeline-problem' : 'dim'} role="status">
      {problem ?? `${what} · ${clockTime(from, 3)} to ${clockTime(to, 3)}`}
    </p>
  );
}

export function Inspector(): ReactElement {
  const selection = useSelection();
  const clips = useStudio(({ piece }) => piece.clips).filter(({ id }) => selection.has(id));
  const generates = clips.some(({ kind }) => kind === 'generator');
  return (
    <Panel title="Clip" className="timeline-inspector">
      {clips.length === 0 ? (
        <p className="empty">
          Click a clip to see its numbers. Drag its ends to trim it, its corners to fade it, and with Alt to copy it.
          Double-click to shape it.
        </p>
      ) : (
        <div className="column">
          {clips.length === 1 && <Numbers key={clips[0].id} clip={clips[0]} />}
          <div className="row">
            {clips.length === 1 && <ActionButton action="timeline.hear" icon={Headphones} text="Hear" />}
            {generates && clips.length === 1 && (
              <ActionButton action="timeline.shape" icon={SlidersHorizontal} text="Shape" />
            )}
            {generates && <ActionButton action="timeline.reseed" icon={Dices} text="Roll" />}
            {generates && <ActionButton action="timeline.freeze" icon={Snowflake} text="Freeze" />}
            <ActionButton
              action="timeline.mute"
              icon={VolumeX}
              pressed={clips.every(({ muted }) => muted)}
              text="Mute"
            />
            <ActionButton action="timeline.split" icon={Scissors} text="Split" />
            <ActionButton action="timeline.duplicate" icon={Copy} />
            <ActionButton action="timeline.delete" icon={Trash2} />
          </div>
          <ClipParameters clips={clips} />
          <Facts clips={clips} />
        </div>
      )}
    </Panel>
  );
}
