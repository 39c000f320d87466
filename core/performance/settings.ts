/** A generator's setting has two names: its own address in a `set`, and one under `settings/` on its clip. */
import type { ParameterValue } from '../base/parameters/parameters';
import { SETTINGS_PREFIX } from '../piece/mix/tables';
import type { StageAction } from './actions';
import type { Target } from './gestures';

export type SetAction = Extract<StageAction, { kind: 'set' }>;

export function settingTarget(clip: string, address: string): Target {
  return { owner: { kind: 'clip', clip }, address: SETTINGS_PREFIX + address };
}

export function isOfSetting({ owner, address }: Target): boolean {
  return owner.kind === 'clip' && address.startsWith(SETTINGS_PREFIX);
}

/** For a target that `isOfSetting`. */
export function asSet({ owner, address, value }: Target & { value: ParameterValue }): SetAction {
  const { clip } = owner as { clip: string };
  return { kind: 'set', clip, address: address.slice(SETTINGS_PREFIX.length), value };
}

/** Of several changes, one may be refused until another has been made. Gives those that still are, each with its error. */
export function applyInTurn<Change>(changes: readonly Change[], apply: (change: Change) => void): [Change, unknown][] {
  const refused: [Change, unknown][] = [];
  for (const change of changes) {
    try {
      apply(change);
    } catch (error) {
      refused.push([change, error]);
    }
  }
  const isSettled = refused.length === 0 || refused.length === changes.length;
  return isSettled
    ? refused
    : applyInTurn(
        refused.map(([change]) => change),
        apply,
      );
}
