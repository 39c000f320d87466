import type { MouseEvent } from 'react';
import { shortSource } from '../../../core/control/midi/source-words';
import { clipOf, targetKey, type Target } from '../../../core/piece/mappings/mapping';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import { send, useStudio } from '../../studio/connection';
import { playedPiece } from '../played';

export function toggleLearning(target: Target): void {
  const { learning } = useStudio.getState();
  send('control.learn', { target: learning && targetKey(learning) === targetKey(target) ? null : target });
}

export function useIsLearning(target: Target): boolean {
  return useStudio(({ learning }) => learning !== null && targetKey(learning) === targetKey(target));
}

interface Learnable {
  /** What it is mapped to, in words, or nothing. */
  source: string | undefined;
  /** For its element: they mark it, and make a right-click learn it. */
  attributes: { 'data-midi'?: 'learning' | 'mapped'; onContextMenu(event: MouseEvent): void };
}

/** For a target in a clip or in the mix. */
export function useLearnable(target: Target): Learnable {
  const key = targetKey(target);
  const isLearning = useIsLearning(target);
  const source = useStudio((state) => {
    const piece = playedPiece(state, clipOf(target) === SKETCH ? 'sketch' : 'piece');
    const mapping = piece.mappings?.find(({ to }) => targetKey(to) === key);
    return mapping && shortSource(mapping.from);
  });
  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    // The press has put the focus in the field, which would take the Escape that calls this off.
    (document.activeElement as HTMLElement | null)?.blur();
    toggleLearning(target);
  }
  return {
    source,
    attributes: { 'data-midi': isLearning ? 'learning' : source ? 'mapped' : undefined, onContextMenu },
  };
}
