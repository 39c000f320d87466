/** How clips pass between threads. Cloned in one message, a large piece would hold up both for seconds. */
import { deserialize, serialize } from 'node:v8';
import type { Steps } from '../../../core/base/steps';
import { packedClip } from '../../../core/piece/packed-clip';
import type { Clip, EventsClip, Piece } from '../../../core/piece/piece';
import { sharedStream, shareEvents, unshareEvents, type SharedEvents } from './shared-events';

export interface SharedClips {
  /** The clips, serialised a few at a time, without their long lists of events. */
  batches: Uint8Array[];
  /** Those lists, by the clip's index. */
  lists: Map<number, SharedEvents>;
}

export type SharedPiece = Omit<Piece, 'clips'> & { clips: SharedClips };

const BATCH_CLIPS = 16;
const LONG_LIST = 64;

export function* shareClips(clips: readonly Clip[]): Steps<SharedClips> {
  const shared: SharedClips = { batches: [], lists: new Map() };
  let batch: Clip[] = [];
  for (const [index, clip] of clips.entries()) {
    const isLong = clip.kind === 'events' && clip.events.length >= LONG_LIST;
    if (isLong) shared.lists.set(index, yield* shareEvents(clip.events));
    batch.push(isLong ? { ...clip, events: [] } : clip);
    if (batch.length < BATCH_CLIPS && index < clips.length - 1) continue;
    shared.batches.push(serialize(batch));
    batch = [];
    yield;
  }
  return shared;
}

/** For a thread that only plays the clips: their long lists stay in the shared memory. */
export function* playableClips({ batches, lists }: SharedClips): Steps<Clip[]> {
  const clips: Clip[] = [];
  for (const batch of batches) yield void clips.push(...(deserialize(batch) as Clip[]));
  for (const [index, list] of lists) {
    clips[index] = packedClip(clips[index], { sounds: list.sounds, stream: () => sharedStream(list) });
  }
  return clips;
}

export function* unshareClips({ batches, lists }: SharedClips): Steps<Clip[]> {
  const clips = yield* playableClips({ batches, lists: new Map() });
  for (const [index, list] of lists) {
    clips[index] = { ...(clips[index] as EventsClip), events: yield* unshareEvents(list) };
  }
  return clips;
}

export function* sharePiece(piece: Piece): Steps<SharedPiece> {
  return { ...piece, clips: yield* shareClips(piece.clips) };
}

export function* unsharePiece(piece: SharedPiece): Steps<Piece> {
  return { ...piece, clips: yield* unshareClips(piece.clips) };
}
