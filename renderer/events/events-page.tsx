import { Play, Snowflake } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { Select } from '../controls/choices';
import { shortNumber } from '../controls/number-field';
import { ActionButton } from '../frame/action-button';
import { useStudio } from '../studio/connection';
import { chooseClip, inTurn, refresh, useEditedClip, useEditor, type Shown } from './editor';
import { eventCount } from './edits';
import { RulesPanel } from './rules/rules-panel';
import { SelectionPanel } from './selection-panel';
import { heardOf } from './trims';
import { EventSpace } from './views/event-space';
import { EventTable } from './views/event-table';
import { EventTime } from './views/event-time';
import './events.css';

function ClipBar({ clip, shown }: { clip: ClipView; shown: Shown | undefined }): ReactElement {
  const sketch = useStudio((state) => state.sketch);
  const { clips } = useStudio((state) => state.piece);
  const isBusy = useEditor(({ waiting }) => waiting > 0);
  const onTimeline = clips
    .filter(({ kind }) => kind !== 'recording')
    .sort((a, b) => a.start - b.start)
    .map(({ id, name, track, start }) => [id, `${name || id} · track ${track + 1}, ${start.toFixed(1)} s`] as const);
  const [from, to] = heardOf(clip);
  const drawn = shown?.rows.index.length ?? 0;
  return (
    <div className="events-bar row" aria-busy={isBusy}>
      <Select
        label="Clip"
        value={clip.id}
        options={[[sketch.id, `The sketch · ${sketch.name}`], ...onTimeline]}
        onChange={chooseClip}
      />
      <ActionButton action="events.hearClip" icon={Play} text="Hear the clip" />
      <span className="dim clipped">
        {shown && eventCount(shown.count)}
        {shown && drawn < shown.count && `, of which ${counted(drawn)} are drawn`}
      </span>
      {(from > 0 || to < clip.content.length) && (
        <span className="dim clipped">
          Trimmed: heard from {shortNumber(from)} s{to < Infinity && ` to ${shortNumber(to)} s`}
        </span>
      )}
      <span className="events-busy dim">Working…</span>
      <span className="grow" />
      {clip.kind !== 'events' && (
        <span className="row dim">
          <Snowflake size={13} aria-hidden />
          <span className="clipped">
            {clip.id === sketch.id ? 'An edit freezes a copy onto the timeline.' : 'An edit freezes this clip.'}
          </span>
        </span>
      )}
    </div>
  );
}

export function EventsPage(): ReactElement {
  const clip = useEditedClip();
  const shown = useEditor((editor) => editor.shown);
  const problem = useEditor((editor) => editor.problem);
  useEffect(() => void inTurn(refresh), [clip.id, clip.content.revision]);
  const nothing = shown ? 'This clip has no events. Choose another, or undo.' : 'Reading the events…';
  return (
    <div className="events-page">
      <ClipBar {...{ clip, shown }} />
      {shown?.count ? (
        <div className="events-views">
          <EventSpace shown={shown} />
          <EventTime shown={shown} />
          <EventTable shown={shown} />
        </div>
      ) : (
        <div className="panel">
          <p className="empty">{problem ?? nothing}</p>
        </div>
      )}
      <div className="events-tools">
        <SelectionPanel shown={shown} />
        <RulesPanel />
      </div>
    </div>
  );
}
