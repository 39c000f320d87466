import { GripVertical, X } from 'lucide-react';
import { memo, type PointerEvent, type ReactElement } from 'react';
import type { Track } from '../../core/piece/mix/mix';
import { Button } from '../controls/button';
import { followDrag } from '../controls/drag';
import { TextField } from '../controls/text-field';
import { StripMeter } from '../sound/strip-meter';
import { send, useStudio } from '../studio/connection';
import { choose, useChosen } from './chosen';
import { trackMenu } from './context-menus';
import { trackColour } from './drawing/track-colour';
import { LaneButtons } from './lanes/lane-rows';
import { trackAt, trackTop, useViewport } from './viewport';

/** The wheel can scroll the tracks meanwhile. */
function dragTrack(down: PointerEvent, from: number): void {
  if (down.button !== 0) return;
  const first = useViewport.getState();
  const middle = trackTop(first, from) + first.row / 2 - first.top;
  let track = from;
  followDrag(down, ({ dy, gesture }) => {
    // The rows as they were, or a track with lanes would change places with its neighbour again and again.
    const under = trackAt({ ...first, top: useViewport.getState().top }, middle + dy);
    const to = Math.min(under, useStudio.getState().piece.tracks.length - 1);
    if (to !== track) send('track.move', { track, to, gesture });
    if (useChosen.getState()?.kind === 'track') choose({ kind: 'track', track: to });
    track = to;
  });
}

const TrackHead = memo(function TrackHead({ index, track, row }: { index: number; track: Track; row: number }) {
  const change = (changes: Partial<Track>): void => send('track.change', { track: index, ...changes });
  const number = index + 1;
  const top = useViewport((view) => trackTop(view, index));
  const isChosen = useChosen((chosen) => chosen?.kind === 'track' && chosen.track === index);
  return (
    <div
      className="timeline-track"
      data-chosen={isChosen}
      style={{ top, height: row - 1, borderColor: trackColour(index) }}
      onClick={({ target, currentTarget }) => target === currentTarget && choose({ kind: 'track', track: index })}
      onContextMenu={(event) => trackMenu(event, index)}
    >
      <span
        className="timeline-grip"
        title={`Drag to move track ${number}`}
        onPointerDown={(down) => dragTrack(down, index)}
      >
        <GripVertical size={12} aria-hidden />
      </span>
      <TextField
        label={`Name of track ${number}`}
        placeholder={`Track ${number}`}
        title={track.name}
        maxLength={200}
        value={track.name}
        onChange={(name) => change({ name })}
      />
      <Button
        icon={X}
        look="quiet"
        className="timeline-remove"
        label={`Remove track ${number}`}
        onClick={() => send('track.remove', { track: index })}
      />
      <Button
        className="timeline-mute"
        label={`Mute track ${number}`}
        pressed={track.muted}
        onClick={() => change({ muted: !track.muted })}
      >
        M
      </Button>
      <Button label={`Solo track ${number}`} pressed={track.solo} onClick={() => change({ solo: !track.solo })}>
        S
      </Button>
      <StripMeter strip={index} />
      <LaneButtons owner={{ kind: 'track', track: index }} />
    </div>
  );
});

/** Only those in view exist, and one more at each end for Tab to reach. */
export function TrackHeads(): ReactElement {
  const tracks = useStudio(({ piece }) => piece.tracks);
  const row = useViewport((view) => view.row);
  const first = useViewport((view) => Math.max(0, trackAt(view, 0) - 1));
  const count = useViewport((view) => Math.ceil(view.height / row) + 3);
  return (
    <>
      {tracks.slice(first, first + count).map((track, index) => (
        <TrackHead key={first + index} index={first + index} track={track} row={row} />
      ))}
    </>
  );
}
