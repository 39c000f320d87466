/** What can be done with markers and regions, from a menu, a key or the inspector. */
import { LIMITS } from '../../../core/base/limits';
import { clamp, type Seconds } from '../../../core/base/units';
import type { MarkerChange } from '../../../core/piece/edits/markers';
import { markerTimes, type Marker } from '../../../core/piece/markers';
import type { Action } from '../../frame/feature';
import { call, useStudio } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { selectedClips } from '../../studio/selection';
import { choose, useChosen } from '../chosen';
import { spanOf } from '../drags';
import { playheadTime } from '../playhead';
import { seekNext } from '../seeking';
import { ticksFor } from '../ticks';
import { useViewport } from '../viewport';

export const MARKER_NAME_FIELD = 'timeline-marker-name';

/** While the piece plays, going back passes a marker that has only just gone by. */
const JUST_PASSED: Seconds = 0.5;

export function chosenMarker(): (Marker & { index: number }) | undefined {
  const chosen = useChosen.getState();
  if (chosen?.kind !== 'marker') return undefined;
  const marker = useStudio.getState().piece.markers?.at(chosen.marker);
  return marker && { ...marker, index: chosen.marker };
}

/** That of the chosen region, or of the selected clips. */
export function selectedSpan(): [from: Seconds, to: Seconds] | undefined {
  const marker = chosenMarker();
  if (marker?.end !== undefined) return [marker.time, marker.end];
  if (selectedClips().length === 0) return undefined;
  const [from, to] = spanOf(selectedClips());
  return [from, Math.min(to, LIMITS.seconds)];
}

/** It stays chosen as it passes others, unless something else has been chosen meanwhile. */
export async function editMarker(index: number, change: MarkerChange): Promise<void> {
  const before = useChosen.getState();
  const marker = await call('marker.change', { marker: index, ...change });
  if (useChosen.getState() === before) choose({ kind: 'marker', marker });
}

/** A region keeps its length. */
export function movedMarker({ time, end }: Marker, by: Seconds): MarkerChange {
  const shift = clamp(by, -time, LIMITS.seconds - (end ?? time));
  const shifted = (edge: Seconds): Seconds => clamp(Number((edge + shift).toFixed(9)), 0, LIMITS.seconds);
  return end === undefined ? { time: shifted(time) } : { time: shifted(time), end: shifted(end) };
}

export async function placeMarker(time: Seconds, end?: Seconds): Promise<void> {
  const there =
    useStudio.getState().piece.markers?.findIndex((other) => other.time === time && other.end === end) ?? -1;
  choose({ kind: 'marker', marker: there >= 0 ? there : await call('marker.add', { time, end }) });
}

/** Over the selected clips or the loop, or else from the playhead across a tenth of the view. */
function addRegion(): Promise<void> {
  const { width, scale } = useViewport.getState();
  const time = Number(playheadTime().toFixed(3));
  const { grid } = ticksFor(scale);
  const end = Math.min(LIMITS.seconds, time + grid * Math.ceil(width / scale / 10 / grid));
  const [from, to] = (chosenMarker() ? undefined : selectedSpan()) ??
    useStudio.getState().transport.loop ?? [time, end];
  return placeMarker(from, to);
}

function onMarker(act: (marker: Marker & { index: number }) => unknown): () => unknown {
  return () => {
    const marker = chosenMarker();
    return marker ? act(marker) : notify('info', 'Select a marker first.');
  };
}

function jump(way: 1 | -1): unknown {
  const { piece, transport } = useStudio.getState();
  if (!piece.markers?.length) return notify('info', 'There are no markers yet. Press K to add one at the playhead.');
  const times = markerTimes(piece.markers).filter(
    (time) => way > 0 || !transport.playing || time < playheadTime() - JUST_PASSED,
  );
  return seekNext(times, way);
}

const rename = onMarker(() => {
  const field = document.querySelector<HTMLInputElement>(`#${MARKER_NAME_FIELD}`);
  field?.focus();
  field?.select();
});
const shift = (steps: number): (() => unknown) =>
  onMarker((marker) =>
    editMarker(marker.index, movedMarker(marker, steps * ticksFor(useViewport.getState().scale).grid)),
  );
const step = (by: number): (() => unknown) =>
  onMarker(({ index }) =>
    choose({ kind: 'marker', marker: clamp(index + by, 0, (useStudio.getState().piece.markers?.length ?? 1) - 1) }),
  );

/** By the names of the clips' actions whose keys they take. */
export const MARKER_KEYS: Partial<Record<string, () => unknown>> = {
  delete: onMarker(({ index }) => {
    choose(null);
    return call('marker.remove', { marker: index });
  }),
  shape: rename,
  next: step(1),
  previous: step(-1),
  earlier: shift(-1),
  later: shift(1),
};

export const MARKER_ACTIONS: Action[] = [
  {
    id: 'marker.add',
    label: 'Add a marker at the playhead',
    keys: ['K'],
    menu: ['Edit', 6],
    run: () => placeMarker(Number(playheadTime().toFixed(3))),
  },
  { id: 'region.add', label: 'Add a region', keys: ['Shift+K'], menu: ['Edit', 6], run: addRegion },
  { id: 'marker.rename', label: 'Rename the marker', keys: ['F2'], run: rename },
  { id: 'marker.next', label: 'Go to the next marker', keys: ['J'], menu: ['Play', 3], run: () => jump(1) },
  {
    id: 'marker.previous',
    label: 'Go to the marker before',
    keys: ['Shift+J'],
    menu: ['Play', 3],
    run: () => jump(-1),
  },
];
