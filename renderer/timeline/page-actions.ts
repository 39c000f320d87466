/** What can be done to the timeline as a whole: its tracks, its loop and the view of it. */
import { LIMITS } from '../../core/base/limits';
import type { Action } from '../frame/feature';
import { call, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { idsOf, select } from '../studio/selection';
import { choose, currentTrack, useChosen } from './chosen';
import { useCrossfading } from './crossfading';
import { spanOf } from './drags';
import { LANE_ACTIONS } from './lanes/lane-actions';
import { chosenMarker, MARKER_ACTIONS, selectedSpan } from './markers/marker-actions';
import { playheadTime, useFollowing } from './playhead';
import { seekMark, seekNext } from './seeking';
import { landmarks, useSnapping } from './snapping';
import { useSpectrogramShown } from './spectrogram/use-spectrogram';
import { changeViewport, isInView, reveal, showPiece, showSpan, useViewport, xOf, zoomBy } from './viewport';

/** About the playhead, if that is in view. */
function zoom(factor: number): void {
  const view = useViewport.getState();
  zoomBy(factor, isInView(playheadTime()) ? xOf(view, playheadTime()) : view.width / 2);
}

function showSelection(): void {
  const span = selectedSpan();
  if (span) showSpan(...span);
  else showPiece();
}

/** A region that is not the loop yet becomes it. */
function toggleLoop(): unknown {
  const { piece, transport } = useStudio.getState();
  const span = selectedSpan();
  const isOtherRegion = span && chosenMarker() && String(span) !== String(transport.loop);
  if (transport.loop && !isOtherRegion) return call('transport.loop', { range: null });
  if (piece.clips.length === 0 && !span) return notify('info', 'Drag in the ruler to make a loop.');
  const [from, to] = span ?? spanOf(piece.clips);
  return call('transport.loop', { range: [from, Math.min(to, LIMITS.seconds)] });
}

const seekEdge = (way: 1 | -1): unknown => seekNext(landmarks(), way);

async function addTrack(): Promise<void> {
  await call('track.add');
  changeViewport({});
  reveal(useViewport.getState().from, useStudio.getState().piece.tracks.length);
}

function onTrack(act: (track: number) => unknown): () => unknown {
  return () => {
    const track = currentTrack();
    return track === undefined ? notify('info', 'Click the head of a track, or select a clip on it.') : act(track);
  };
}

function moveTrack(by: number): () => unknown {
  return onTrack(async (track) => {
    const to = track + by;
    if (to < 0 || to >= useStudio.getState().piece.tracks.length) return;
    await call('track.move', { track, to });
    if (useChosen.getState()) choose({ kind: 'track', track: to });
    reveal(useViewport.getState().from, to);
  });
}

function switchTrack(name: 'muted' | 'solo'): () => unknown {
  return onTrack((track) => call('track.change', { track, [name]: !useStudio.getState().piece.tracks[track]?.[name] }));
}

const removeTrack = onTrack((track) => call('track.remove', { track }).then(() => choose(null)));
const selectTrack = onTrack((track) =>
  select(idsOf(useStudio.getState().piece.clips.filter((clip) => clip.track === track))),
);

function renderPart(): unknown {
  const range = selectedSpan() ?? useStudio.getState().transport.loop;
  if (!range) return notify('info', 'Select a region or some clips first, or make a loop.');
  return call('render.plan', { range: { from: range[0], to: range[1] } });
}

const ACTIONS: Action[] = [
  { id: 'track.add', label: 'Add a track', keys: ['T'], menu: ['Edit', 4], run: addTrack },
  { id: 'track.up', label: 'Move the track up', keys: ['Alt+Up'], menu: ['Edit', 4], run: moveTrack(-1) },
  { id: 'track.down', label: 'Move the track down', keys: ['Alt+Down'], menu: ['Edit', 4], run: moveTrack(1) },
  { id: 'track.mute', label: 'Mute or unmute the track', keys: ['Shift+M'], run: switchTrack('muted') },
  { id: 'track.solo', label: 'Solo the track, or do not', keys: ['Shift+S'], run: switchTrack('solo') },
  { id: 'track.select', label: 'Select the track’s clips', keys: ['Shift+T'], run: selectTrack },
  { id: 'track.remove', label: 'Remove the track', menu: ['Edit', 4], run: removeTrack },
  {
    id: 'timeline.renderPart',
    label: 'Make the selection the range to render',
    keys: ['Shift+R'],
    menu: ['Play', 2],
    run: renderPart,
  },
  {
    id: 'timeline.renderWhole',
    label: 'Clear the range to render',
    menu: ['Play', 2],
    run: () => call('render.plan', { range: null }),
  },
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
    id: 'timeline.crossfading',
    label: 'Crossfade as clips overlap, or do not',
    keys: ['Shift+X'],
    menu: ['View', 3],
    run: () => useCrossfading.setState((on) => !on, true),
  },
  {
    id: 'timeline.spectrogram',
    label: 'Show or hide the spectrogram',
    keys: ['G'],
    menu: ['View', 3],
    run: () => useSpectrogramShown.setState((on) => !on, true),
  },
  {
    id: 'timeline.follow',
    label: 'Follow the playhead, or do not',
    keys: ['P'],
    menu: ['View', 3],
    run: () => useFollowing.setState((on) => !on, true),
  },
];

export const PAGE_ACTIONS = [...ACTIONS, ...LANE_ACTIONS, ...MARKER_ACTIONS].map((action): Action => ({
  ...action,
  pages: ['Timeline'],
}));
