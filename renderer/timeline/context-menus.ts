/** What a right-click offers. It first selects what it is on, as a click would, since the actions go by the selection. */
import type { MouseEvent } from 'react';
import type { Seconds } from '../../core/base/units';
import type { Marker } from '../../core/piece/markers';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { showContextMenu } from '../frame/context-menu';
import { send, useStudio } from '../studio/connection';
import { select, selectedClips, useSelection } from '../studio/selection';
import { choose, type ChosenLane } from './chosen';
import { landmarks, snappedTime } from './snapping';

function seekUnlessPlaying(event: MouseEvent, time: Seconds): void {
  if (!useStudio.getState().transport.playing) send('transport.seek', { time: snappedTime(time, landmarks(), event) });
}

export function clipMenu(event: MouseEvent, { id }: ClipView): void {
  if (!useSelection.getState().has(id)) select([id]);
  const clips = selectedClips();
  const [one, generates] = [clips.length === 1, clips.some(({ kind }) => kind === 'generator')];
  showContextMenu(event, 'Clip', [
    ['timeline.cut', 'timeline.copy', 'timeline.duplicate', 'timeline.delete'],
    ['timeline.split', 'timeline.mute', !one && 'timeline.crossfade', one && 'timeline.hear', one && 'lane.add'],
    generates ? [one && 'timeline.shape', 'timeline.reseed', 'timeline.freeze'] : [],
    ['timeline.loop', 'region.add', 'timeline.showSelection'],
  ]);
}

export function trackMenu(event: MouseEvent, track: number): void {
  choose({ kind: 'track', track });
  showContextMenu(event, 'Track', [
    ['lane.add', 'lane.fold'],
    ['track.mute', 'track.solo', 'track.select'],
    ['track.add', 'track.up', 'track.down', 'track.remove'],
  ]);
}

/** `track` may be the one after the last. */
export function groundMenu(event: MouseEvent, time: Seconds, track: number): void {
  choose({ kind: 'track', track });
  seekUnlessPlaying(event, time);
  showContextMenu(event, 'Timeline', [
    ['timeline.paste', 'timeline.selectAll'],
    ['marker.add', 'track.add', 'lane.add'],
    ['lane.foldAll', 'timeline.spectrogram', 'timeline.showPiece'],
  ]);
}

export function rulerMenu(event: MouseEvent, time: Seconds): void {
  const { piece, transport } = useStudio.getState();
  const hasSpan = transport.loop !== null || selectedClips().length > 0;
  seekUnlessPlaying(event, time);
  showContextMenu(event, 'Ruler', [
    ['marker.add', 'region.add'],
    piece.markers ? ['marker.next', 'marker.previous'] : [],
    ['timeline.loop', hasSpan && 'timeline.renderPart', piece.renderRange !== undefined && 'timeline.renderWhole'],
    ['timeline.showPiece', 'timeline.snap'],
  ]);
}

export function markerMenu(event: MouseEvent, marker: number, { end }: Marker): void {
  choose({ kind: 'marker', marker });
  showContextMenu(event, 'Marker', [
    ['marker.rename', 'timeline.delete'],
    end === undefined ? [] : ['timeline.loop', 'timeline.renderPart', 'timeline.showSelection'],
  ]);
}

export function laneMenu(event: MouseEvent, lane: ChosenLane): void {
  choose(lane);
  showContextMenu(event, 'Lane', [
    lane.points ? ['timeline.delete', 'point.straighten'] : [],
    ['point.add', 'timeline.selectAll'],
    ['lane.add', 'lane.fold', 'lane.remove'],
  ]);
}
