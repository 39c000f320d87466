/** What can be done to the selected clips, from the Edit menu, a key or the inspector. */
import { LIMITS } from '../../core/base/limits';
import { crossfades } from '../../core/piece/edits/crossfades';
import type { ClipView } from '../../core/protocol/subjects/clips';
import type { Action } from '../frame/feature';
import { isTyping } from '../frame/keys';
import { call, useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { shapeClip } from '../studio/place';
import { idsOf, select, selectedClips } from '../studio/selection';
import { useChosen } from './chosen';
import { addCrossfaded, crossfaded } from './crossfading';
import { endOf, lengthOf, moved, spanOf, topTrack } from './drags';
import { POINT_KEYS } from './lanes/lane-actions';
import { MARKER_KEYS } from './markers/marker-actions';
import { playheadTime } from './playhead';
import { ticksFor } from './ticks';
import { reveal, useViewport } from './viewport';

const allClips = (): ClipView[] => useStudio.getState().piece.clips;

function onSelection(act: (clips: ClipView[]) => unknown): () => unknown {
  return () => (selectedClips().length > 0 ? act(selectedClips()) : notify('info', 'Select a clip first.'));
}

function onGenerators(act: (ids: string[]) => unknown): () => unknown {
  return () => {
    const ids = idsOf(selectedClips().filter(({ kind }) => kind === 'generator'));
    return ids.length > 0 ? act(ids) : notify('info', 'Select a clip that has a generator first.');
  };
}

/** A native menu sends these even while text is being typed, and text that is selected is what is meant. */
function unlessText(command: 'cut' | 'copy' | 'paste' | 'selectAll' | 'delete', run: () => unknown): () => unknown {
  return () => (isTyping() || (command === 'copy' && String(getSelection())) ? document.execCommand(command) : run());
}

function takeUp(ids: string[]): void {
  select(ids);
  const clips = selectedClips();
  if (clips.length > 0) reveal(spanOf(clips)[0], topTrack(clips));
}

async function duplicate(clips: ClipView[]): Promise<void> {
  const start = Math.min(spanOf(clips)[1], LIMITS.seconds);
  const track = topTrack(clips);
  takeUp(await addCrossfaded((gesture) => call('timeline.addClips', { ids: idsOf(clips), start, track, gesture })));
}

/** With nothing selected, whatever is under the playhead. */
async function split(): Promise<void> {
  const time = playheadTime();
  const chosen = selectedClips().length > 0 ? selectedClips() : allClips();
  const crossed = chosen.filter((clip) => clip.start < time && time < endOf(clip));
  if (crossed.length === 0) return notify('info', 'Put the playhead inside the clip, where it is to be split.');
  select(await call('timeline.split', { ids: idsOf(crossed), time }));
}

function mute(clips: ClipView[]): Promise<void> {
  const muted = clips.some((clip) => !clip.muted);
  return call('timeline.place', { changes: clips.map(({ id }) => ({ id, muted })) });
}

async function nudge(steps: number, down: number): Promise<void> {
  const { grid } = ticksFor(useViewport.getState().scale);
  const clips = selectedClips();
  // Only the field that changes is sent, or a key pressed before the last was answered would undo that one.
  const changes = moved(clips, steps * grid, down, useStudio.getState().piece.tracks.length).map(
    ({ id, start, track }) => (down === 0 ? { id, start } : { id, track }),
  );
  await call('timeline.place', { changes: crossfaded(changes) });
  takeUp(idsOf(clips));
}

function selectNeighbour(step: 1 | -1): void {
  const inOrder = idsOf(allClips().toSorted((a, b) => a.start - b.start || a.track - b.track));
  const at = inOrder.indexOf(selectedClips().at(0)?.id ?? '');
  const next = inOrder.at(at < 0 ? Math.min(0, step) : (at + step) % inOrder.length);
  if (next !== undefined) takeUp([next]);
}

function sendingIds(command: 'timeline.cut' | 'timeline.copy' | 'timeline.remove'): () => unknown {
  return onSelection((clips) => call(command, { ids: idsOf(clips) }));
}

function crossfade(clips: ClipView[]): unknown {
  const changes = crossfades(clips, lengthOf);
  return changes.length > 0
    ? call('timeline.place', { changes })
    : notify('info', 'Select clips that overlap on one track.');
}

/** On the track that is chosen, or else on those that the clips came from. */
async function paste(): Promise<void> {
  const chosen = useChosen.getState();
  const destination = { start: playheadTime(), track: chosen?.kind === 'track' ? chosen.track : undefined };
  takeUp(await addCrossfaded((gesture) => call('timeline.paste', { ...destination, gesture })));
}

/** The keys that delete, move and step through clips do the same for a lane's points and for markers. */
function orChosen(name: string, run: () => unknown): () => unknown {
  return () => {
    const kind = isTyping() ? undefined : useChosen.getState()?.kind;
    const own = kind === 'lane' ? POINT_KEYS[name] : kind === 'marker' ? MARKER_KEYS[name] : undefined;
    return (own ?? run)();
  };
}

const selectAll = (): void => select(idsOf(allClips()));
const hear = onSelection(([{ id }]) => call('audition.clip', { id }));
const reseed = onGenerators((ids) => call('timeline.reseed', { ids }));
const freeze = onGenerators((ids) => call('timeline.freeze', { ids }));

/** Those with a section are in the Edit menu. The others repeat while their key is held. */
const ENTRIES: [name: string, label: string, keys: string[], run: () => unknown, section?: number][] = [
  ['cut', 'Cut', ['CmdOrCtrl+X'], unlessText('cut', sendingIds('timeline.cut')), 1],
  ['copy', 'Copy', ['CmdOrCtrl+C'], unlessText('copy', sendingIds('timeline.copy')), 1],
  ['paste', 'Paste at the playhead', ['CmdOrCtrl+V'], unlessText('paste', paste), 1],
  ['duplicate', 'Duplicate', ['CmdOrCtrl+D'], onSelection(duplicate), 1],
  ['delete', 'Delete', ['Delete', 'Backspace'], unlessText('delete', sendingIds('timeline.remove')), 1],
  ['selectAll', 'Select all', ['CmdOrCtrl+A'], unlessText('selectAll', selectAll), 1],
  ['split', 'Split at the playhead', ['S'], split, 2],
  ['mute', 'Mute or unmute', ['M'], onSelection(mute), 2],
  ['crossfade', 'Crossfade the overlaps', ['X'], onSelection(crossfade), 2],
  ['hear', 'Hear alone', ['H'], hear, 2],
  ['shape', 'Shape', ['Enter'], onGenerators(([id]) => shapeClip(id)), 3],
  ['reseed', 'Roll the seed again', ['R'], reseed, 3],
  ['freeze', 'Freeze', ['F'], freeze, 3],
  ['next', 'Select the next clip or point', [']', 'Alt+Right'], () => selectNeighbour(1)],
  ['previous', 'Select the clip or point before', ['[', 'Alt+Left'], () => selectNeighbour(-1)],
  ['earlier', 'Move earlier', ['Left'], () => nudge(-1, 0)],
  ['later', 'Move later', ['Right'], () => nudge(1, 0)],
  ['up', 'Move up', ['Up'], () => nudge(0, -1)],
  ['down', 'Move down', ['Down'], () => nudge(0, 1)],
];

export const CLIP_ACTIONS = ENTRIES.map(([name, label, keys, run, section]): Action => ({
  id: `timeline.${name}`,
  label,
  keys,
  run: orChosen(name, run),
  pages: ['Timeline'],
  ...(section === undefined ? { repeats: true } : { menu: ['Edit', section] }),
}));
