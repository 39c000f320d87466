import type { SetPress } from '../../../core/piece/mappings/mapping';
import type { Action } from '../../frame/feature';
import { call } from '../../studio/connection';
import { newSet, openSet, saveSet } from './set-file';
import { press, useSetView } from './set-view';

const KEYS: [kind: Exclude<SetPress['kind'], 'standby'>, label: string, key: string][] = [
  ['go', 'GO: fire the cue that stands by', 'Space'],
  ['stop', 'Fade out the cue that plays', 'S'],
  ['next-cue', 'Stand by on the next cue', 'Down'],
  ['previous-cue', 'Stand by on the previous cue', 'Up'],
];

/** While the page shows the set, these keys must not reach the piece behind it. */
const EDITING: Action[] = [
  { id: 'set.save', label: 'Save the set', keys: ['CmdOrCtrl+S'], pages: ['Stage'], run: saveSet },
  { id: 'set.undo', label: 'Undo in the set', keys: ['CmdOrCtrl+Z'], pages: ['Stage'], run: () => call('set.undo') },
  {
    id: 'set.redo',
    label: 'Redo in the set',
    keys: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'],
    pages: ['Stage'],
    run: () => call('set.redo'),
  },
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
    ...(useSetView.getState().chosen ? EDITING : []),
    { id: 'set.new', label: 'New set', menu: ['File', 0], run: newSet },
    { id: 'set.open', label: 'Open a set…', menu: ['File', 0], run: () => openSet() },
  ];
}
