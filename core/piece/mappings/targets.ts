/** What there is to play in a piece, from its generators' declarations. */
import { labelAt } from '../../base/parameters/addresses';
import { listParameters, settingAt, type NumberParameter, type Settings } from '../../base/parameters/parameters';
import { quoted } from '../../base/text/wording';
import type { GeneratorDefinition } from '../../generators/generator';
import { findGenerator } from '../../generators/registry';
import { groupLabel } from '../../space/speaker-groups';
import { clipOf, SET_PRESSES, type Target } from './mapping';
import { isPlayable, type Playable, type PlayedValue } from './travel';

/** As much of a clip as control needs, which a window's view of one has too. */
export type PlayedClip = { id: string; name: string } & (
  | { kind: 'generator'; generator: string; settings: Settings }
  | { kind: 'sound'; loop?: boolean }
  | { kind: 'events' | 'recording' }
);

const GAIN = { kind: 'number', unit: '', min: 0, max: 4, usual: [0, 1], decibels: true, default: 1 } as const;

export const LEVEL: NumberParameter = { ...GAIN, label: 'Stage level', help: 'The master fader of a performance.' };
export const GROUP_LEVEL: NumberParameter = { ...GAIN, label: 'Level', help: 'The fader of a group of loudspeakers.' };
export const FIRING_GAIN: NumberParameter = { ...GAIN, label: 'Gain', help: 'The factor on a fired clip’s gains.' };

const playables = new Map<GeneratorDefinition, ReadonlyMap<string, Playable>>();

/** By address, in the order declared. */
export function parametersOf(clip: PlayedClip | undefined): ReadonlyMap<string, Playable> {
  if (clip?.kind !== 'generator') return new Map();
  const generator = findGenerator(clip.generator);
  const found =
    playables.get(generator) ??
    new Map(listParameters(generator.parameters).filter((entry): entry is [string, Playable] => isPlayable(entry[1])));
  playables.set(generator, found);
  return found;
}

export function triggersOf(clip: PlayedClip | undefined): NonNullable<GeneratorDefinition['triggers']> {
  return (clip?.kind === 'generator' && findGenerator(clip.generator).triggers) || {};
}

export const STAGE_TARGETS: readonly Target[] = [
  { kind: 'level' },
  { kind: 'restart' },
  { kind: 'panic' },
  ...SET_PRESSES.map((kind) => ({ kind })),
];

export function targetsOf(clip: PlayedClip): Target[] {
  return [
    { kind: 'fire', clip: clip.id },
    ...Object.keys(triggersOf(clip)).map((name): Target => ({ kind: 'trigger', clip: clip.id, name })),
    ...[...parametersOf(clip).keys()].map((address): Target => ({ kind: 'parameter', clip: clip.id, address })),
  ];
}

export function targetClip(target: Target, clips: readonly PlayedClip[]): PlayedClip | undefined {
  return clips.find(({ id }) => id === clipOf(target));
}

/** What a mapping's range and curve apply to, if anything. */
export function scaleOf(target: Target, clips: readonly PlayedClip[]): Playable | undefined {
  if (target.kind === 'parameter') return parametersOf(targetClip(target, clips)).get(target.address);
  if (target.kind === 'group') return GROUP_LEVEL;
  return target.kind === 'level' ? LEVEL : target.kind === 'fire' ? FIRING_GAIN : undefined;
}

/** A parameter's value as the piece has it, or the level that a performance starts with. */
export function settingOf(target: Target, clips: readonly PlayedClip[]): PlayedValue {
  const clip = targetClip(target, clips);
  if (target.kind !== 'parameter' || clip?.kind !== 'generator') return LEVEL.default;
  return settingAt(clip.settings, target.address) as PlayedValue;
}

/** Why nothing would come of playing it. */
export function whyIdle(target: Target, clips: readonly PlayedClip[]): string | undefined {
  if (!('clip' in target)) return undefined;
  const clip = targetClip(target, clips);
  if (!clip) return `there is no clip ${quoted(target.clip)}`;
  const subject = `clip ${quoted(clip.name || clip.id)}`;
  if (target.kind === 'parameter' && !parametersOf(clip).has(target.address)) {
    return `${subject} has no number, choice or switch ${quoted(target.address)}`;
  }
  const lacksTrigger = target.kind === 'trigger' && !Object.hasOwn(triggersOf(clip), target.name);
  return lacksTrigger ? `${subject} has no trigger ${quoted(target.name)}` : undefined;
}

/** Without its clip's name. */
export function targetLabel(target: Target, clips: readonly PlayedClip[]): string {
  const clip = targetClip(target, clips);
  switch (target.kind) {
    case 'parameter':
      return (
        (clip?.kind === 'generator' && labelAt(findGenerator(clip.generator).parameters, target.address)) ||
        target.address
      );
    case 'trigger':
      return triggersOf(clip)[target.name]?.label ?? target.name;
    case 'group':
      return `Loudspeakers: ${groupLabel(target.group)}`;
    case 'standby':
      return `Stand by on cue ${target.cue}`;
    default:
      return {
        go: 'GO',
        stop: 'Stop the cue',
        'next-cue': 'Next cue',
        'previous-cue': 'Previous cue',
        fire: 'Fire',
        level: LEVEL.label,
        restart: 'Restart',
        panic: 'Panic',
      }[target.kind];
  }
}

export function describeTarget(target: Target, clips: readonly PlayedClip[]): string {
  const owner = targetClip(target, clips)?.name || clipOf(target);
  return `${owner === undefined ? '' : `${owner}: `}${targetLabel(target, clips)}`;
}
