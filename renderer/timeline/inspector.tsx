import {
  Copy,
  Dices,
  Headphones,
  Scissors,
  SlidersHorizontal,
  Shuffle,
  Snowflake,
  Spline,
  Trash2,
  VolumeX,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import { describeMadeFor } from '../../core/piece/recording/recording-events';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { clockTime } from '../controls/clock-time';
import { Panel } from '../controls/panel';
import { ActionButton } from '../frame/action-button';
import { useStudio } from '../studio/connection';
import { idsOf, useSelection } from '../studio/selection';
import { useChosen } from './chosen';
import { ClipNumbers } from './clip-numbers';
import { spanOf } from './drags';
import { chosenLane } from './lanes/lane-actions';
import { PointFields } from './lanes/point-fields';
import { MarkerFields } from './markers/marker-fields';
import { ClipParameters } from './placing/clip-parameters';

function describe(clip: ClipView): string {
  if (clip.kind === 'recording') return `A recording, made for ${describeMadeFor(clip)}`;
  if (clip.kind === 'sound') return clip.loop ? 'A sound, looped' : 'A sound';
  const { eventCount, partial } = clip.content;
  const events = `${counted(eventCount)} ${eventCount === 1 ? 'event' : 'events'}${partial ? ' and more' : ''}`;
  return clip.kind === 'generator' ? `${events} from the ${clip.generator} generator` : `${events}, frozen`;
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

function ClipInspector(): ReactElement {
  const selection = useSelection();
  const clips = useStudio(({ piece }) => piece.clips).filter(({ id }) => selection.has(id));
  const generates = clips.some(({ kind }) => kind === 'generator');
  return (
    <Panel title="Clip" className="timeline-inspector">
      {clips.length === 0 ? (
        <p className="empty">
          Click a clip to see its numbers. Drag its ends to trim it, its corners to fade it, and with Alt to copy it.
          Double-click to shape it. A right-click shows what else can be done.
        </p>
      ) : (
        <div className="column">
          <ClipNumbers key={String(idsOf(clips))} clips={clips} />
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
            {clips.length === 1 ? (
              <ActionButton action="lane.add" icon={Spline} text="Lane" />
            ) : (
              <ActionButton action="timeline.crossfade" icon={Shuffle} text="Crossfade" />
            )}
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

export function Inspector(): ReactElement {
  const [chosen, piece] = [useChosen(), useStudio((state) => state.piece)];
  const lane = chosenLane(piece, chosen);
  const marker = chosen?.kind === 'marker' ? piece.markers?.at(chosen.marker) : undefined;
  if (!lane && !marker) return <ClipInspector />;
  return (
    <Panel title={lane ? 'Lane' : marker?.end === undefined ? 'Marker' : 'Region'} className="timeline-inspector">
      {lane && <PointFields {...lane} />}
      {marker && chosen?.kind === 'marker' && <MarkerFields index={chosen.marker} marker={marker} />}
    </Panel>
  );
}
