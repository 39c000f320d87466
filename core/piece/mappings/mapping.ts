/** A mapping joins something on a MIDI controller to something on stage. */
import type { Owner } from '../mix/owners';

export const MESSAGE_KINDS = ['note', 'cc', 'bend', 'pressure', 'key-pressure', 'program', 'nrpn'] as const;
export type MessageKind = (typeof MESSAGE_KINDS)[number];

export const CONTROLLERS = { volume: 7, sustain: 64, allSoundOff: 120, allNotesOff: 123 } as const;
/** Controllers below this number have their lower seven bits on the controller that is this much higher. */
export const FINE_OFFSET = 32;
export const FULL_14_BITS = 16_383;
/** How many MIDI ports can play at once. */
export const MOST_CONTROLLERS = 8;

/** How an endless encoder says "down one": as 127, as 63 or as 65. */
const RELATIVE_CODINGS = ['twos-complement', 'binary-offset', 'sign-magnitude'] as const;
/** A reversed switch is a footswitch that sends 0 when it is pressed. */
export const CODINGS = ['7-bit', '14-bit', 'reversed-switch', ...RELATIVE_CODINGS] as const;
export type Coding = (typeof CODINGS)[number];

export const RESPONSES = ['linear', 'squared', 'root', 'smooth', 'geometric'] as const;
export type Response = (typeof RESPONSES)[number];

export interface Source {
  kind: MessageKind;
  /** Which of the open MIDI ports, from 1, so that a piece names no device. Without it, any. */
  controller?: number;
  /** From 1. Without it, any. */
  channel?: number;
  /** The key, the controller, the program or the NRPN. Without it, any. */
  number?: number;
  /** Makes `number` the lowest of a run of keys. */
  upTo?: number;
  /** Of a program, from 0: 128 times CC 0, plus CC 32. Without it, any. */
  bank?: number;
  /** Without it, a controller has 7 bits and an NRPN has 14. */
  coding?: Coding;
}

export const MOST_CUES = 1000;

/** The presses that run a set. Each is a target, an action and an OSC address of that name. */
export const SET_PRESSES = ['go', 'stop', 'next-cue', 'previous-cue'] as const;

/** `next-cue`, `previous-cue` and `standby` only choose the cue that the next GO fires. Cues are counted from 1. */
export type SetPress = { kind: (typeof SET_PRESSES)[number] } | { kind: 'standby'; cue: number };

export function isSetPress(press: { kind: string }): press is SetPress {
  return press.kind === 'standby' || SET_PRESSES.some((kind) => kind === press.kind);
}

export type Target =
  | SetPress
  | { kind: 'parameter'; clip: string; address: string }
  /** A parameter of the mix, or a track's `solo`. */
  | { kind: 'mix'; owner: Owner; address: string }
  | { kind: 'trigger'; clip: string; name: string }
  /** `root` is the key that leaves the pitch alone; without one, every key does. A gated clip stops when it is let go. */
  | { kind: 'fire'; clip: string; root?: number; gated?: boolean }
  /** In seconds, `fade` is how long the clip takes to go, and `morph` stands in for the snapshot's own time. */
  | { kind: 'stop-clip'; clip: string; fade?: number }
  | { kind: 'recall'; name: string; morph?: number }
  | { kind: 'level' }
  /** Of the loudspeakers of whichever venue the piece is played in. */
  | { kind: 'group'; group: string }
  | { kind: 'restart' }
  | { kind: 'panic' };

export type ValueTarget = Extract<Target, { kind: 'parameter' | 'mix' | 'level' | 'group' }>;

/** Any other is pressed. */
export function hasValue(target: Target): target is ValueTarget {
  return target.kind === 'parameter' || target.kind === 'mix' || target.kind === 'level' || target.kind === 'group';
}

export interface Mapping {
  from: Source;
  to: Target;
  /** The numbers at the two ends of the travel, in either order. For firing they are gains, by velocity. */
  range?: readonly [number, number];
  curve?: Response;
  /** A fader that is out of place does nothing until it has reached the value. */
  takeover?: boolean;
  /** Each press goes to the other end of the range, or to the next choice. */
  toggle?: boolean;
}

export const MOST_MAPPINGS = 4096;

export function clipOf(target: Target): string | undefined {
  const named = target.kind === 'mix' ? target.owner : target;
  return 'clip' in named ? named.clip : undefined;
}

function ownerName(owner: Owner): string | number {
  if (owner.kind === 'master') return '';
  return owner.kind === 'track' ? owner.track : owner.kind === 'room' ? owner.room : owner.clip;
}

/** True if one message could reach both. */
export function overlap(a: Source, b: Source): boolean {
  const differ = (field: 'controller' | 'channel' | 'bank'): boolean =>
    (a[field] ?? b[field]) !== (b[field] ?? a[field]);
  if (a.kind !== b.kind || differ('controller') || differ('channel') || differ('bank')) return false;
  if (a.number === undefined || b.number === undefined) return true;
  return a.number <= (b.upTo ?? b.number) && b.number <= (a.upTo ?? a.number);
}

/** Equal for targets that are the same thing, however it is played. */
export function targetKey(target: Target): string {
  if (target.kind === 'standby') return `standby ${target.cue}`;
  if (target.kind === 'recall') return `recall ${target.name}`;
  if (target.kind === 'group') return `group ${target.group}`;
  if (target.kind === 'mix') return `mix ${target.address} ${target.owner.kind} ${ownerName(target.owner)}`;
  const part = target.kind === 'parameter' ? target.address : target.kind === 'trigger' ? target.name : '';
  return `${target.kind} ${part} ${clipOf(target) ?? ''}`;
}
