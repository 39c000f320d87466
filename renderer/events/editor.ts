/** The clip whose events are on show, and what is selected in it. All three views share this. */
import { create } from 'zustand';
import { unpackMarks, type Marks } from '../../core/events/editing/marks';
import type { NumberChange } from '../../core/events/editing/rule';
import { sameRecipe } from '../../core/piece/variations';
import type { StudioState } from '../../core/protocol/protocol';
import { SKETCH, type ClipView } from '../../core/protocol/subjects/clips';
import type { EventOverview } from '../../core/protocol/subjects/events';
import { clipWithId } from '../studio/clips';
import { call, useStudio } from '../studio/connection';
import { scopedToPiece } from '../studio/piece-scope';
import { usePlace, type PageName } from '../studio/place';
import { selectedClips } from '../studio/selection';
import { shapedClip } from '../studio/shaped-clip';

export interface Shown extends Omit<EventOverview, 'selected'> {
  id: string;
}

interface Editor {
  /** The clip may be gone, and redo may bring it back. Meanwhile `origin`, which it was frozen from, stands in. */
  chosen?: string;
  origin?: string;
  /** That of the origin's content when it was frozen. */
  originRevision?: number;
  shown?: Shown;
  problem?: string;
  selection: Marks;
  /** The event that the keys step from, and whose numbers stand for the selection. */
  lead: number;
  /** What a drag is doing to the selection. It is drawn at once, and made as one edit when the drag ends. */
  draft?: NumberChange[];
  /** The number of the point of the lead's path that is being edited. */
  point?: number;
  /** How many tasks are waiting for the studio. */
  waiting: number;
}

export const useEditor = scopedToPiece(
  create<Editor>(() => ({ selection: new Uint8Array(), lead: 0, waiting: 0 })),
  ['waiting'],
);

export function clipInEditor(state: StudioState, { chosen = SKETCH, origin = SKETCH }: Editor): ClipView {
  const clips = [chosen, origin].map((id) => clipWithId(state, id));
  return clips.find((clip) => clip && clip.kind !== 'recording') ?? state.sketch;
}

export function useEditedClip(): ClipView {
  useEditor((editor) => editor.chosen);
  return useStudio((state) => clipInEditor(state, useEditor.getState()));
}

let queue: Promise<unknown> = Promise.resolve();

/** An edit renumbers the events, so each task waits for the one before and for the overview that follows it. */
export function inTurn(task: () => Promise<unknown>): Promise<unknown> {
  const count = (by: number): void => useEditor.setState(({ waiting }) => ({ waiting: waiting + by }));
  count(1);
  const done = queue.then(task).finally(() => count(-1));
  queue = done.catch(() => undefined);
  return done;
}

/** `choose` is given the selection as it stands, and the events that were last edited in the new content. */
export async function refresh(choose = (_: Marks, edited: Marks) => edited): Promise<void> {
  const { shown } = useEditor.getState();
  const { id, content } = clipInEditor(useStudio.getState(), useEditor.getState());
  if (shown?.id === id && shown.revision === content.revision) return;
  try {
    const { selected, ...overview } = await call('events.overview', { id });
    const { selection: old, lead } = useEditor.getState();
    const selection = choose(old, unpackMarks(selected, overview.count));
    const near = Math.max(0, Math.min(lead, overview.count - 1));
    const next = selection[near] || !selection.includes(1) ? near : selection.indexOf(1);
    useEditor.setState({ shown: { id, ...overview }, problem: undefined, selection, lead: next, draft: undefined });
  } catch (error) {
    useEditor.setState({ shown: undefined, problem: (error as Error).message, selection: new Uint8Array() });
  }
}

export function chooseClip(id: string): void {
  if (id !== useEditor.getState().chosen) useEditor.setState({ chosen: id, origin: undefined, lead: 0 });
}

export const selectedOnTimeline = (): ClipView | undefined => selectedClips().find(({ kind }) => kind !== 'recording');

/** Once the sketch as it stands has a copy on the timeline, that is the one to edit, or each edit would make another. */
function copyOrSelf(id: string): string {
  const { sketch, piece } = useStudio.getState();
  const { chosen, origin, originRevision } = useEditor.getState();
  if (id !== SKETCH) return id;
  const frozen = origin === SKETCH && originRevision === sketch.content.revision ? chosen : undefined;
  const isCopy = (clip: ClipView): boolean =>
    clip.id === frozen || (clip.kind === 'generator' && sameRecipe(clip, sketch));
  return piece.clips.findLast(isCopy)?.id ?? id;
}

function startFrom(page: PageName): void {
  const { chosen } = useEditor.getState();
  const selected = page === 'Timeline' || (page !== 'Shape' && !chosen) ? selectedOnTimeline() : undefined;
  chooseClip(selected?.id ?? copyOrSelf(page === 'Shape' || !chosen ? shapedClip().id : chosen));
}

usePlace.subscribe(({ page }, last) => page === 'Events' && last.page !== page && startFrom(last.page));
