import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { findGenerator } from '../../generators/registry';
import { CONTROLLERS, type Mapping } from './mapping';
import { parametersOf, triggersOf, type PlayedClip, type PlayedPiece } from './targets';

export const MIDDLE_C = 60;

/** It ends by itself, and does not listen to a player. */
export function suitsFiring(clip: PlayedClip): boolean {
  if (clip.kind === 'sound') return !clip.loop;
  if (clip.kind !== 'generator') return true;
  const generator = findGenerator(clip.generator);
  return !generator.listening && !generator.endless(clip.settings as SettingsOf<ParameterTable>);
}

/** What any keyboard sends, on any channel. */
function defaultMappings(clips: readonly PlayedClip[]): Mapping[] {
  const fired = clips.find(suitsFiring);
  const mappings: Mapping[] = [];
  if (fired) mappings.push({ from: { kind: 'note' }, to: { kind: 'fire', clip: fired.id, root: MIDDLE_C } });
  for (const clip of clips) {
    if ('next' in triggersOf(clip)) {
      mappings.push({
        from: { kind: 'cc', number: CONTROLLERS.sustain },
        to: { kind: 'trigger', clip: clip.id, name: 'next' },
      });
    }
    if (parametersOf(clip).has('scene')) {
      mappings.push({ from: { kind: 'program' }, to: { kind: 'parameter', clip: clip.id, address: 'scene' } });
    }
  }
  return [
    ...mappings,
    { from: { kind: 'cc', number: CONTROLLERS.volume }, to: { kind: 'level' } },
    { from: { kind: 'cc', number: CONTROLLERS.allSoundOff }, to: { kind: 'panic' } },
  ];
}

/** A piece's own mappings, even if the list is empty, or else the defaults. */
export function mappingsOf({ clips, mappings }: PlayedPiece): readonly Mapping[] {
  return mappings ?? defaultMappings(clips);
}
