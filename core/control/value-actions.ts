/** Between a target that has a value and the action that sets it. */
import type { StageAction } from '../performance/actions';
import type { ValueTarget } from '../piece/mappings/mapping';
import type { PlayedValue } from '../piece/mappings/travel';

export function settingAction(target: ValueTarget, value: PlayedValue): StageAction {
  if (target.kind === 'level' || target.kind === 'group') return { ...target, level: value as number };
  return target.kind === 'mix' ? { ...target, value } : { ...target, kind: 'set', value };
}

export function valueSet(action: StageAction): [ValueTarget, PlayedValue] | undefined {
  if (action.kind === 'level') return [{ kind: 'level' }, action.level];
  if (action.kind === 'group') return [{ kind: 'group', group: action.group }, action.level];
  if (action.kind === 'mix')
    return [{ kind: 'mix', owner: action.owner, address: action.address }, action.value as PlayedValue];
  if (action.kind !== 'set') return undefined;
  return [{ kind: 'parameter', clip: action.clip, address: action.address }, action.value as PlayedValue];
}
