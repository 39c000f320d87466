import type { SetPress } from '../../../core/piece/mappings/mapping';
import type { Action } from '../../frame/feature';
import { newSet, openSet } from './set-file';
import { press } from './set-view';

const KEYS: [kind: Exclude<SetPress['kind'], 'standby'>, label: string, key: string][] = [
  ['go', 'GO: fire the cue that stands by', 'Space'],
  ['stop', 'Fade out the cue that plays', 'S'],
  ['next-cue', 'Stand by on the next cue', 'Down'],
  ['previous-cue', 'Stand by on the previous cue', 'Up'],
];

export function setActions(isRunning: boolean): Action[] {
  if (isRunning) {
    return KEYS.map(([kind, label, key]) => ({
      id: `set.${kind}`,
      label,
      keys: [key],
      pages: ['Stage'],
      run: () => press({ kind }),
    }));
  }
  return [
    { id: 'set.new', label: 'New set', menu: ['File', 0], run: newSet },
    { id: 'set.open', label: 'Open a set…', menu: ['File', 0], run: () => openSet() },
  ];
}
