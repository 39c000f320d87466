/** The OSC addresses of a piece. They are published, so none may change its meaning. */
import type { NumberParameter } from '../../base/parameters/parameters';
import type { Target } from '../../piece/mappings/mapping';
import { parametersOf, triggersOf, LEVEL, type PlayedClip, type PlayedPiece } from '../../piece/mappings/targets';
import { mixParameters, stripOwners } from '../../piece/mappings/mix-targets';
import type { Owner } from '../../piece/mix/owners';
import { usualRange, type Playable } from '../../piece/mappings/travel';

/** Between the two parameters of a pad. */
export const AND = '+';
export const LISTENER = { position: '/adm/lis/xyz', orientation: '/adm/lis/ypr' } as const;

/** An id or a name, with whatever OSC forbids written as in a URL. */
export function oscName(id: string): string {
  return id.replace(/[^\w@.~-]/gu, (letter) => {
    const code = letter.codePointAt(0) ?? 0;
    if (code < 0x80) return `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
    return encodeURIComponent(/\p{Surrogate}/u.test(letter) ? '\ufffd' : letter);
  });
}

export function ownerPath(owner: Owner): string {
  if (owner.kind === 'track') return `track/${owner.track + 1}`;
  if (owner.kind === 'master') return owner.kind;
  return `${owner.kind}/${oscName(owner.kind === 'room' ? owner.room : owner.clip)}`;
}

/** For a value, the address that takes 0 to 1. */
export function oscAddressOf(target: Target): string {
  if (target.kind === 'standby') return `/standby/${target.cue}`;
  if (target.kind === 'group') return `/group/${target.group}/fader`;
  if (target.kind === 'mix') return `/${ownerPath(target.owner)}/${target.address}/fader`;
  if (target.kind === 'recall') return `/snapshot/${oscName(target.name)}`;
  if (!('clip' in target)) return target.kind === 'level' ? '/fader/level' : `/${target.kind}`;
  const clip = oscName(target.clip);
  if (target.kind === 'stop-clip') return `/clip/${clip}/stop`;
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

function bothForms(own: string, fader: string, parameter: Playable): OscAddress[] {
  const words = parameter.kind === 'choice' ? parameter.options.join(', ') : '0 or 1';
  const isNumber = parameter.kind === 'number';
  return [
    { address: own, takes: isNumber ? span(parameter, [parameter.min, parameter.max]) : words },
    { address: fader, takes: `0 to 1${isNumber ? `, for ${span(parameter, usualRange(parameter))}` : ''}` },
  ];
}

function setAddresses(path: string, parameter: Playable): OscAddress[] {
  return bothForms(`/set/${path}`, `/fader/${path}`, parameter);
}

function mixAddresses(piece: PlayedPiece, owner: Owner): OscAddress[] {
  const path = ownerPath(owner);
  return [...mixParameters(piece, owner)].flatMap(([address, parameter]) =>
    bothForms(`/${path}/${address}`, `/${path}/${address}/fader`, parameter),
  );
}

function firingAddresses(name: string): OscAddress[] {
  return [
    { address: `/fire/${name}`, takes: 'nothing, or a gain and then a rate' },
    { address: `/hold/${name}`, takes: 'a gain and then a rate; 0 lets go' },
    { address: `/clip/${name}/stop`, takes: 'a press, and then a fade in seconds' },
  ];
}

function clipAddresses(clip: PlayedClip, piece: PlayedPiece): OscAddress[] {
  const name = oscName(clip.id);
  return [
    ...firingAddresses(name),
    ...mixAddresses(piece, { kind: 'clip', clip: clip.id }),
    ...Object.keys(triggersOf(clip)).map((trigger) => ({ address: `/trigger/${name}/${trigger}`, takes: 'a press' })),
    ...[...parametersOf(clip)].flatMap(([address, parameter]) => setAddresses(`${name}/${address}`, parameter)),
  ];
}

function pieceAddresses({ clips, snapshots = [] }: PlayedPiece): OscAddress[] {
  const has = (address: string): boolean => clips.some((clip) => parametersOf(clip).has(address));
  return [
    ...setAddresses('level', LEVEL),
    { address: '/restart', takes: 'a press' },
    { address: '/panic', takes: 'a press' },
    ...snapshots.map(({ name }) => ({
      address: `/snapshot/${oscName(name)}`,
      takes: 'a press, and then a morph in seconds',
    })),
    ...(has('listener/x') ? [{ address: LISTENER.position, takes: 'x, y and z, from -1 to 1' }] : []),
    ...(has('listener/yaw') ? [{ address: LISTENER.orientation, takes: 'yaw in degrees, to the left' }] : []),
  ];
}

/** All but the pads, of which there is one for any two parameters of a clip. */
export function oscAddresses(piece: PlayedPiece): OscAddress[] {
  return [
    ...pieceAddresses(piece),
    ...stripOwners(piece).flatMap((owner) => mixAddresses(piece, owner)),
    ...piece.clips.flatMap((clip) => clipAddresses(clip, piece)),
  ];
}

/** The same in brief, with the clips' addresses as patterns. */
export function oscAddressForms(piece: PlayedPiece): OscAddress[] {
  return [
    ...pieceAddresses(piece),
    ...['track/N', 'room/NAME', 'master', 'clip/CLIP'].map((path) => ({
      address: `/${path}/PARAMETER`,
      takes: 'a value in its own unit, or with /fader after it 0 to 1',
    })),
    ...firingAddresses('CLIP'),
    { address: '/trigger/CLIP/TRIGGER', takes: 'a press' },
    { address: '/set/CLIP/PARAMETER', takes: "a value in the parameter's own unit" },
    { address: '/fader/CLIP/PARAMETER', takes: '0 to 1' },
  ];
}
