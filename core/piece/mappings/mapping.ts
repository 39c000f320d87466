/** A mapping joins something on a MIDI controller to something on stage. */

export const MESSAGE_KINDS = ['note', 'cc', 'bend', 'pressure', 'key-pressure', 'program'] as const;
export type MessageKind = (typeof MESSAGE_KINDS)[number];

export const CONTROLLERS = { volume: 7, sustain: 64, allSoundOff: 120, allNotesOff: 123 } as const;
/** Controllers below this number have their lower seven bits on the controller that is this much higher. */
export const FINE_OFFSET = 32;

/** How an endless encoder says "down one": as 127, as 63 or as 65. */
const RELATIVE_CODINGS = ['twos-complement', 'binary-offset', 'sign-magnitude'] as const;
/** A reversed switch is a footswitch that sends 0 when it is pressed. */
export const CODINGS = ['7-bit', '14-bit', 'reversed-switch', ...RELATIVE_CODINGS] as const;
export type Coding = (typeof CODINGS)[number];

export const RESPONSES = ['linear', 'squared', 'root', 'smooth', 'geometric'] as const;
export type Response = (typeof RESPONSES)[number];

export interface Source {
  kind: MessageKind;
  /** From 1. Without it, any. */
  channel?: number;
  /** The key, the controller or the program. Without it, any. */
  number?: number;
  /** Makes `number` the lowest of a run of keys. */
  upTo?: number;
  /** Of a controller. Without it, 7 bits. */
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
  | { kind: 'trigger'; clip: string; name: string }
  /** `root` is the key that leaves the pitch alone; without one, every key does. A gated clip stops when it is let go. */
  | { kind: 'fire'; clip: string; root?: number; gated?: boolean }
  | { kind: 'level' }
  /** Of the loudspeakers of whichever venue the piece is played in. */
  | { kind: 'group'; group: string }
  | { kind: 'restart' }
  | { kind: 'panic' };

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
  return 'clip' in target ? target.clip : undefined;
}

/** Equal for targets that are the same thing, however it is played. */
export function targetKey(target: Target): string {
  if (target.kind === 'standby') return `standby ${target.cue}`;
  if (target.kind === 'group') return `group ${target.group}`;
  const part = target.kind === 'parameter' ? target.address : target.kind === 'trigger' ? target.name : '';
  return `${target.kind} ${part} ${clipOf(target) ?? ''}`;
}
