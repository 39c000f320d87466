/** What can be done to the timeline as a whole: its tracks, its loop and the view of it. */
import { LIMITS } from '../../core/base/limits';
import { clamp, type Seconds } from '../../core/base/units';
import type { Action } from '../frame/feature';
import { call, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { selectedClips } from '../studio/selection';
import { spanOf } from './drags';
import { playheadTime, useFollowing } from './playhead';
import { landmarks, useSnapping } from './snapping';
import { ticksFor } from './ticks';
import { changeViewport, isInView, reveal, showPiece, showSpan, useViewport, xOf, zoomBy } from './viewport';

/** About the playhead, if that is in view. */
function zoom(factor: number): void {
  const view = useViewport.getState();
  zoomBy(factor, isInView(playheadTime()) ? xOf(view, playheadTime()) : view.width / 2);
}

function showSelection(): void {
  if (selectedClips().length > 0) showSpan(...spanOf(selectedClips()));
  else showPiece();
}

function toggleLoop(): unknown {
  const { piece, transport } = useStudio.getState();
  if (transport.loop) return call('transport.loop', { range: null });
  const clips = selectedClips().length > 0 ? selectedClips() : piece.clips;
  if (clips.length === 0) return notify('info', 'Drag in the ruler to make a loop.');
  const [from, to] = spanOf(clips);
  return call('transport.loop', { range: [from, Math.min(to, LIMITS.seconds)] });
}

/** Nearer than this, the playhead is taken to be there already. */
const HAIR: Seconds = 1e-6;

function seek(wanted: Seconds): Promise<void> {
  const time = clamp(Number(wanted.toFixed(9)), 0, LIMITS.seconds);
  const { width, scale } = useViewport.getState();
  if (!isInView(time)) changeViewport({ from: time - width / scale / 2 });
  return call('transport.seek', { time });
}

function seekMark(way: 1 | -1): Promise<void> {
  const { grid } = ticksFor(useViewport.getState().scale);
  return seek(way * grid * (Math.floor((way * playheadTime() + HAIR) / grid) + 1));
}

function seekEdge(way: 1 | -1): unknown {
  const now = playheadTime();
  const ahead = [0, ...landmarks()].filter((time) => way * (time - now) > HAIR);
  return ahead.length > 0 && seek(ahead.reduce((a, b) => (way * a < way * b ? a : b)));
}

async function addTrack(): Promise<void> {
  await call('track.add');
  changeViewport({ top: Infinity });
}

async function moveTrack(by: number): Promise<void> {
  const [clip] = selectedClips();
  if (!clip) return notify('info', 'Select a clip on the track, or drag the grip beside its name.');
  const to = clip.track + by;
  if (to < 0 || to >= useStudio.getState().piece.tracks.length) return;
  await call('track.move', { track: clip.track, to });
  reveal(useViewport.getState().from, to);
}

const ACTIONS: Action[] = [
  { id: 'track.add', label: 'Add a track', keys: ['T'], menu: ['Edit', 4], run: addTrack },
  { id: 'track.up', label: 'Move the track up', keys: ['Alt+Up'], menu: ['Edit', 4], run: () => moveTrack(-1) },
  { id: 'track.down', label: 'Move the track down', keys: ['Alt+Down'], menu: ['Edit', 4], run: () => moveTrack(1) },
  { id: 'playhead.back', label: 'Playhead back a mark', keys: [','], repeats: true, run: () => seekMark(-1) },
  { id: 'playhead.on', label: 'Playhead on a mark', keys: ['.'], repeats: true, run: () => seekMark(1) },
  { id: 'playhead.edgeBack', label: 'Playhead back to a clip’s edge', keys: ['<'], run: () => seekEdge(-1) },
  { id: 'playhead.edgeOn', label: 'Playhead on to a clip’s edge', keys: ['>'], run: () => seekEdge(1) },
  {
    id: 'timeline.loop',
    label: 'Loop the selection, or stop looping',
    keys: ['L'],
    menu: ['Play', 2],
    run: toggleLoop,
  },
  {
    id: 'timeline.zoomIn',
    label: 'Zoom in',
    keys: ['Plus', '='],
    menu: ['View', 2],
    repeats: true,
    run: () => zoom(1.5),
  },
  {
    id: 'timeline.zoomOut',
    label: 'Zoom out',
    keys: ['-'],
    menu: ['View', 2],
    repeats: true,
    run: () => zoom(1 / 1.5),
  },
  { id: 'timeline.showPiece', label: 'Show the whole piece', keys: ['0'], menu: ['View', 2], run: showPiece },
  { id: 'timeline.showSelection', label: 'Zoom to the selection', keys: ['Z'], menu: ['View', 2], run: showSelection },
  {
    id: 'timeline.snap',
    label: 'Snap, or do not',
    keys: ['N'],
    menu: ['View', 3],
    run: () => useSnapping.setState((on) => !on, true),
  },
  {
    id: 'timeline.follow',
    label: 'Follow the playhead, or do not',
    keys: ['P'],
    menu: ['View', 3],
    run: () => useFollowing.setState((on) => !on, true),
  },
];

export const PAGE_ACTIONS = ACTIONS.map((action): Action => ({ ...action, pages: ['Timeline'] }));
