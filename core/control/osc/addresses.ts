/** The OSC addresses of a piece. They are published, so none may change its meaning. */
import type { NumberParameter } from '../../base/parameters/parameters';
import type { Target } from '../../piece/mappings/mapping';
import { parametersOf, triggersOf, LEVEL, type PlayedClip } from '../../piece/mappings/targets';
import { usualRange, type Playable } from '../../piece/mappings/travel';

export const EVERY_CLIP = '*';
/** Between the two parameters of a pad. */
export const AND = '+';
export const LISTENER = { position: '/adm/lis/xyz', orientation: '/adm/lis/ypr' } as const;

/** A clip's id, with whatever OSC forbids written as in a URL. */
export function oscName(id: string): string {
  return id.replace(/[^\w@.~-]/gu, (letter) => {
    const code = letter.codePointAt(0) ?? 0;
    if (code < 0x80) return `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
    return encodeURIComponent(/\p{Surrogate}/u.test(letter) ? '\ufffd' : letter);
  });
}

/** For a value, the address that takes 0 to 1. */
export function oscAddressOf(target: Target): string {
  if (target.kind === 'standby') return `/standby/${target.cue}`;
  if (target.kind === 'group') return `/group/${target.group}/fader`;
  if (!('clip' in target)) return target.kind === 'level' ? '/fader/level' : `/${target.kind}`;
  const clip = oscName(target.clip);
  if (target.kind === 'fire') return `/fire/${clip}`;
  return target.kind === 'trigger' ? `/trigger/${clip}/${target.name}` : `/fader/${clip}/${target.address}`;
}

export interface OscAddress {
  address: string;
  takes: string;
}

function span({ unit }: NumberParameter, [low, high]: readonly [number, number]): string {
  return `${low} to ${high}${unit && ` ${unit}`}`;
}

function valueAddresses(path: string, parameter: Playable): OscAddress[] {
  const words = parameter.kind === 'choice' ? parameter.options.join(', ') : '0 or 1';
  const isNumber = parameter.kind === 'number';
  return [
    { address: `/set/${path}`, takes: isNumber ? span(parameter, [parameter.min, parameter.max]) : words },
    { address: `/fader/${path}`, takes: `0 to 1${isNumber ? `, for ${span(parameter, usualRange(parameter))}` : ''}` },
  ];
}

function firingAddresses(name: string): OscAddress[] {
  return [
    { address: `/fire/${name}`, takes: 'nothing, or a gain and then a rate' },
    { address: `/hold/${name}`, takes: 'a gain and then a rate; 0 lets go' },
  ];
}

function clipAddresses(clip: PlayedClip): OscAddress[] {
  const name = oscName(clip.id);
  return [
    ...firingAddresses(name),
    ...Object.keys(triggersOf(clip)).map((trigger) => ({ address: `/trigger/${name}/${trigger}`, takes: 'a press' })),
    ...[...parametersOf(clip)].flatMap(([address, parameter]) => valueAddresses(`${name}/${address}`, parameter)),
  ];
}

function pieceAddresses(clips: readonly PlayedClip[]): OscAddress[] {
  const has = (address: string): boolean => clips.some((clip) => parametersOf(clip).has(address));
  return [
    ...valueAddresses('level', LEVEL),
    { address: '/restart', takes: 'a press' },
    { address: '/panic', takes: 'a press' },
    ...(has('listener/x') ? [{ address: LISTENER.position, takes: 'x, y and z, from -1 to 1' }] : []),
    ...(has('listener/yaw') ? [{ address: LISTENER.orientation, takes: 'yaw in degrees, to the left' }] : []),
  ];
}

/** All but the pads, of which there is one for any two parameters of a clip. */
export function oscAddresses(clips: readonly PlayedClip[]): OscAddress[] {
  return [...pieceAddresses(clips), ...clips.flatMap(clipAddresses)];
}

/** The same in brief, with the clips' addresses as patterns. */
export function oscAddressForms(clips: readonly PlayedClip[]): OscAddress[] {
  return [
    ...pieceAddresses(clips),
    ...firingAddresses('CLIP'),
    { address: '/trigger/CLIP/TRIGGER', takes: 'a press' },
    { address: '/set/CLIP/PARAMETER', takes: "a value in the parameter's own unit" },
    { address: '/fader/CLIP/PARAMETER', takes: '0 to 1' },
  ];
}
