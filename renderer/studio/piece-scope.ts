/** Clip ids and times mean something only in their own piece, so view state that holds them is scoped to it here. */
import type { StoreApi } from 'zustand';
import { useStudio } from './connection';

/** Calls `forget` whenever another piece takes the open one's place, before any view has drawn it. */
export function onAnotherPiece(forget: () => void): void {
  useStudio.subscribe(({ pieceId }, old) => old.pieceId !== undefined && pieceId !== old.pieceId && forget());
}

/** A store that begins afresh with each piece, but for the fields that are the user's and not the piece's. */
export function scopedToPiece<Store extends StoreApi<unknown>>(
  store: Store,
  kept: readonly (keyof ReturnType<Store['getState']>)[] = [],
): Store {
  onAnotherPiece(() => {
    const [first, now] = [store.getInitialState(), store.getState() as ReturnType<Store['getState']>];
    const carried = Object.fromEntries(kept.map((field) => [field, now[field]]));
    store.setState(kept.length > 0 ? { ...(first as object), ...carried } : first, true);
  });
  return store;
}
