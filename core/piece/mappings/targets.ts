/** What there is to play in a piece, from its generators' declarations. */
import { labelAt } from '../../base/parameters/addresses';
import { listParameters, settingAt, type NumberParameter, type Settings } from '../../base/parameters/parameters';
import { quoted } from '../../base/text/wording';
import type { GeneratorDefinition } from '../../generators/generator';
import { findGenerator } from '../../generators/registry';
import { groupLabel } from '../../space/speaker-groups';
import type { Laned } from '../../base/parameters/lanes';
import type { Mix } from '../mix/mix';
import { clipOf, SET_PRESSES, type Mapping, type Target } from './mapping';
import { mixLabel, mixParameters, mixSetting, mixTargets, ownerLabel, stripOwners, whyMixIdle } from './mix-targets';
import { isPlayable, type Playable, type PlayedValue } from './travel';

/** As much of a clip as control needs, which a window's view of one has too. */
export type PlayedClip = { id: string; name: string } & Laned &
  (
    | { kind: 'generator'; generator: string; settings: Settings }
    | { kind: 'sound'; loop?: boolean }
    | { kind: 'events' | 'recording' }
  );

/** As much of a piece as control needs. The sketch has no mix. */
export interface PlayedPiece extends Partial<Mix> {
  clips: readonly PlayedClip[];
  mappings?: readonly Mapping[];
  snapshots?: readonly { name: string }[];
}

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

const STAGE_TARGETS: readonly Target[] = [
  { kind: 'level' },
  { kind: 'restart' },
  { kind: 'panic' },
  ...SET_PRESSES.map((kind) => ({ kind })),
];

export function targetsOf(clip: PlayedClip): Target[] {
  return [
    { kind: 'fire', clip: clip.id },
    { kind: 'stop-clip', clip: clip.id },
    ...Object.keys(triggersOf(clip)).map((name): Target => ({ kind: 'trigger', clip: clip.id, name })),
    ...[...parametersOf(clip).keys()].map((address): Target => ({ kind: 'parameter', clip: clip.id, address })),
  ];
}

export function allTargets(piece: PlayedPiece): Target[] {
  return [
    ...STAGE_TARGETS,
    ...(piece.snapshots ?? []).map(({ name }): Target => ({ kind: 'recall', name })),
    ...stripOwners(piece).flatMap((owner) => mixTargets(piece, owner)),
    ...piece.clips.flatMap((clip) => [...targetsOf(clip), ...mixTargets(piece, { kind: 'clip', clip: clip.id })]),
  ];
}

function targetClip(target: Target, { clips }: PlayedPiece): PlayedClip | undefined {
  return clips.find(({ id }) => id === clipOf(target));
}

/** What a mapping's range and curve apply to, if anything. */
export function scaleOf(target: Target, piece: PlayedPiece): Playable | undefined {
  if (target.kind === 'mix') return mixParameters(piece, target.owner).get(target.address);
  if (target.kind === 'parameter') return parametersOf(targetClip(target, piece)).get(target.address);
  if (target.kind === 'group') return GROUP_LEVEL;
  return target.kind === 'level' ? LEVEL : target.kind === 'fire' ? FIRING_GAIN : undefined;
}

/** A parameter's value as the piece has it, or the level that a performance starts with. */
export function settingOf(target: Target, piece: PlayedPiece): PlayedValue {
  if (target.kind === 'mix') return mixSetting(target, piece);
  const clip = targetClip(target, piece);
  if (target.kind !== 'parameter' || clip?.kind !== 'generator') return LEVEL.default;
  return settingAt(clip.settings, target.address) as PlayedValue;
}

/** Why nothing would come of playing it. */
export function whyIdle(target: Target, piece: PlayedPiece): string | undefined {
  if (target.kind === 'mix') return whyMixIdle(target, piece);
  if (target.kind === 'recall' && !piece.snapshots?.some(({ name }) => name === target.name)) {
    return `there is no snapshot ${quoted(target.name)}`;
  }
  if (!('clip' in target)) return undefined;
  const clip = targetClip(target, piece);
  if (!clip) return `there is no clip ${quoted(target.clip)}`;
  const subject = `clip ${quoted(clip.name || clip.id)}`;
  if (target.kind === 'parameter' && !parametersOf(clip).has(target.address)) {
    return `${subject} has no number, choice or switch ${quoted(target.address)}`;
  }
  const lacksTrigger = target.kind === 'trigger' && !Object.hasOwn(triggersOf(clip), target.name);
  return lacksTrigger ? `${subject} has no trigger ${quoted(target.name)}` : undefined;
}

/** Without its owner's name. */
export function targetLabel(target: Target, piece: PlayedPiece): string {
  const clip = targetClip(target, piece);
  switch (target.kind) {
    case 'parameter':
      return (
        (clip?.kind === 'generator' && labelAt(findGenerator(clip.generator).parameters, target.address)) ||
        target.address
      );
    case 'mix':
      return mixLabel(target, piece);
    case 'trigger':
      return triggersOf(clip)[target.name]?.label ?? target.name;
    case 'group':
      return `Loudspeakers: ${groupLabel(target.group)}`;
    case 'recall':
      return `Snapshot ${target.name}`;
    case 'standby':
      return `Stand by on cue ${target.cue}`;
    default:
      return {
        go: 'GO',
        stop: 'Stop the cue',
        'next-cue': 'Next cue',
        'previous-cue': 'Previous cue',
        fire: 'Fire',
        'stop-clip': 'Stop',
        level: LEVEL.label,
        restart: 'Restart',
        panic: 'Panic',
      }[target.kind];
  }
}

/** The name of its clip, its track or its room. */
export function targetOwner(target: Target, piece: PlayedPiece): string | undefined {
  return target.kind === 'mix' ? ownerLabel(target.owner, piece) : targetClip(target, piece)?.name || clipOf(target);
}

export function describeTarget(target: Target, piece: PlayedPiece): string {
  const owner = targetOwner(target, piece);
  return `${owner === undefined ? '' : `${owner}: `}${targetLabel(target, piece)}`;
}
