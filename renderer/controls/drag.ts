import type { PointerEvent as ReactPointerEvent } from 'react';
import { send } from '../studio/connection';

/** A name for a run of edits that is undone as one. */
export function newGesture(): string {
  return Math.random().toString(36).slice(2);
}

export interface DragStep {
  /** Pixels from where the pointer went down. */
  dx: number;
  dy: number;
  event: PointerEvent;
  gesture: string;
}

/** A press becomes a drag after this many pixels. */
const SLACK = 3;

export interface DragEnds {
  /** It was let go without having moved. */
  click?(gesture: string): void;
  /** It was let go after it had moved. */
  drop?(gesture: string): void;
  /** Puts back what is not part of the work. Without it, `move` is given the place where the drag began. */
  cancel?(gesture: string): void;
  /** Follows any of the three. */
  end?(): void;
  /** For a control that is played in the hall: the Escape that calls it off is still the panic key. */
  keepsPanic?: boolean;
}

/**
 * Every drag goes through here. Call it on pointer down. Escape calls the drag off, and takes back the edits of its
 * gesture, which is returned for an edit that the press itself makes.
 */
export function followDrag(down: ReactPointerEvent, move: (step: DragStep) => void, ends: DragEnds = {}): string {
  const { clientX, clientY, pointerId, nativeEvent } = down;
  const gesture = newGesture();
  const listening = new AbortController();
  const { signal } = listening;
  let dragged = false;
  function onMove(event: PointerEvent): void {
    const [dx, dy] = [event.clientX - clientX, event.clientY - clientY];
    dragged ||= event.pointerId === pointerId && Math.hypot(dx, dy) >= SLACK;
    if (dragged && event.pointerId === pointerId) move({ dx, dy, event, gesture });
  }
  function callOff(): void {
    if (ends.cancel) ends.cancel(gesture);
    else if (dragged) move({ dx: 0, dy: 0, event: nativeEvent, gesture });
    send('edit.cancel', { gesture });
  }
  function finish(outcome?: (gesture: string) => void): void {
    listening.abort();
    outcome?.(gesture);
    ends.end?.();
  }
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    if (!ends.keepsPanic) event.preventDefault();
    finish(callOff);
  }
  const onEnd = (outcome: () => DragEnds['drop']) => (event: PointerEvent) =>
    event.pointerId === pointerId && finish(outcome());
  window.addEventListener('keydown', onKey, { capture: true, signal });
  window.addEventListener('pointermove', onMove, { signal });
  window.addEventListener(
    'pointerup',
    onEnd(() => (dragged ? ends.drop : ends.click)),
    { signal },
  );
  // A touch that the system takes away must not make a sounding control jump.
  window.addEventListener(
    'pointercancel',
    onEnd(() => (ends.keepsPanic ? ends.drop : callOff)),
    { signal },
  );
  return gesture;
}
