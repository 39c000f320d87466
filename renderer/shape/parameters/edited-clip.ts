/** How a control finds its declaration and its value, and changes that value, from an address alone. */
import { createContext, useContext } from 'react';
import { settingAt, type ParameterTable, type ParameterValue } from '../../../core/base/parameters/parameters';
import { soundGroupOf, type SoundGroup } from '../../../core/generators/kits/spraying/sound-group';
import { clipWithId } from '../../studio/clips';
import { sendLatest, useStudio } from '../../studio/connection';

/** The clip whose settings the controls inside it edit, with its generator's declaration. */
export const EditedClip = createContext<{ id: string; parameters: ParameterTable }>({ id: '', parameters: {} });

/** The value at an address, or the settings of a group. A control redraws only when its own part changes. */
export function useSetting<Value = ParameterValue>(address: string): Value {
  const { id } = useContext(EditedClip);
  return useStudio((state) => {
    const clip = clipWithId(state, id);
    // When the clip goes, React may still ask once before it removes the control.
    return (clip?.kind === 'generator' ? settingAt(clip.settings, address) : undefined) as Value;
  });
}

export type ChangeSetting = (address: string, value: ParameterValue, gesture?: string) => void;

export function useChangeSetting(): ChangeSetting {
  const { id } = useContext(EditedClip);
  return (address, value, gesture) => sendLatest(`${id} ${address}`, 'clip.set', { id, address, value, gesture });
}

export function useSoundGroup(): SoundGroup | undefined {
  const { id } = useContext(EditedClip);
  return useStudio((state) => soundGroupOf(clipWithId(state, id)));
}
