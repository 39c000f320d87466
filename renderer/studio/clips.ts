import type { StudioState } from '../../core/protocol/protocol';
import type { ClipView, EventColumns } from '../../core/protocol/subjects/clips';
import { call, useStudio } from './connection';
import { useLatest } from './use-latest';

/** A clip of the piece, the sketch or a variation. */
export function clipWithId({ sketch, variations, piece }: StudioState, id: string): ClipView | undefined {
  return id === sketch.id
    ? sketch
    : (piece.clips.find((clip) => clip.id === id) ?? variations.find((clip) => clip.id === id));
}

/** Views that show the same clip share a request. */
const asking = new Map<string, Promise<EventColumns | undefined>>();

function fetchEvents(key: string, id: string, most?: number): Promise<EventColumns | undefined> {
  const asked =
    asking.get(key) ??
    call('clip.events', { id, most })
      // The clip may have been removed in the meantime.
      .catch(() => undefined)
      .finally(() => asking.delete(key));
  asking.set(key, asked);
  return asked;
}

/** Columns that an edit has left alone keep their identity, so that what was drawn from them can stand. */
function sharing(before: EventColumns | undefined, after: EventColumns | undefined): EventColumns | undefined {
  if (!before || !after) return after;
  const entries = Object.entries(after).map(([name, column]) => {
    const old = before[name as keyof EventColumns];
    return [name, old.length === column.length && old.every((value, at) => value === column[at]) ? old : column];
  });
  return Object.fromEntries(entries);
}

interface ClipWithEvents {
  clip?: ClipView;
  events?: EventColumns;
}

function useFetched(id: string, most?: number): ClipWithEvents & { isCurrent?: boolean } {
  const revision = useStudio((state) => clipWithId(state, id)?.content.revision);
  const key = `${id} ${revision} ${most}`;
  const { value, isCurrent } = useLatest<ClipWithEvents>(
    revision === undefined ? undefined : [key],
    async (before) => ({
      clip: clipWithId(useStudio.getState(), id),
      events: sharing(before?.events, await fetchEvents(key, id, most)),
    }),
  );
  return revision === undefined ? {} : { ...value, isCurrent };
}

export function useClipEvents(id: string, most?: number): EventColumns | undefined {
  return useFetched(id, most).events;
}

/** For a view that draws both: the clip waits for its events, so that an edit is drawn once and not twice. */
export function useClipWithEvents(id: string): ClipWithEvents {
  const latest = useStudio((state) => clipWithId(state, id));
  const { clip = latest, events, isCurrent } = useFetched(id);
  return { clip: isCurrent ? latest : clip, events };
}
