/** The addresses that have a value, which can be set, asked for and followed. */
import { InputError } from '../../base/input-error';
import { counted } from '../../base/text/wording';
import type { ValueTarget } from '../../piece/mappings/mapping';
import { mixParameters, stripOwners } from '../../piece/mappings/mix-targets';
import type { Owner } from '../../piece/mix/owners';
import { GROUP_LEVEL, LEVEL, parametersOf, type PlayedPiece } from '../../piece/mappings/targets';
import { travelOf, type Playable, type PlayedValue } from '../../piece/mappings/travel';
import { GROUP_NAME } from '../../space/speaker-groups';
import { oscName, ownerPath } from './addresses';
import type { OscMessage } from './osc-actions';
import { afterPath, matchesPath } from './patterns';

/** That one pattern may match: a parameter of every clip of a very large piece. */
const MOST_MATCHES = 20_000;

export interface ValueAddress {
  address: string;
  target: ValueTarget;
  scale: Playable;
  /** It goes from 0 to 1, and not by the parameter's own unit. */
  isFader: boolean;
}

function* matching(pattern: string[], piece: PlayedPiece): Generator<ValueAddress> {
  for (const verb of ['set', 'fader']) {
    const [rest, isFader] = [afterPath(pattern, verb), verb === 'fader'];
    if (!rest) continue;
    if (matchesPath(rest, 'level'))
      yield { address: `/${verb}/level`, target: { kind: 'level' }, scale: LEVEL, isFader };
    for (const clip of piece.clips) {
      const name = oscName(clip.id);
      const path = afterPath(rest, name);
      for (const [address, scale] of path?.length ? parametersOf(clip) : []) {
        if (!matchesPath(path ?? [], address)) continue;
        yield {
          address: `/${verb}/${name}/${address}`,
          target: { kind: 'parameter', clip: clip.id, address },
          scale,
          isFader,
        };
      }
    }
  }
  // A last `*` does not take in the fader, or `/master/*/*` would set a value in two ways.
  const isFader = pattern.at(-1) === 'fader';
  const [own, ending] = isFader ? [pattern.slice(0, -1), '/fader'] : [pattern, ''];
  const [head, group] = own;
  if (head === 'group' && own.length === 2 && GROUP_NAME.test(group)) {
    yield { address: `/group/${group}${ending}`, target: { kind: 'group', group }, scale: GROUP_LEVEL, isFader };
  }
  const clips = afterPath(own, 'clip') ? piece.clips.map(({ id }): Owner => ({ kind: 'clip', clip: id })) : [];
  for (const owner of [...stripOwners(piece), ...clips]) {
    const path = afterPath(own, ownerPath(owner));
    for (const [address, scale] of path ? mixParameters(piece, owner) : []) {
      if (!matchesPath(path ?? [], address)) continue;
      yield {
        address: `/${ownerPath(owner)}/${address}${ending}`,
        target: { kind: 'mix', owner, address },
        scale,
        isFader,
      };
    }
  }
}

/** Those that an address or a pattern stands for. */
export function valueAddresses(pattern: string, piece: PlayedPiece): ValueAddress[] {
  const found: ValueAddress[] = [];
  for (const match of matching(pattern.split('/').slice(1), piece)) {
    if (found.push(match) > MOST_MATCHES) throw new InputError(`it matches over ${counted(MOST_MATCHES)} addresses.`);
  }
  return found;
}

/** As the address would take it. */
export function valueMessage({ address, scale, isFader }: ValueAddress, value: PlayedValue): OscMessage {
  return {
    address,
    values: [isFader ? travelOf(scale).positionOf(value) : typeof value === 'boolean' ? Number(value) : value],
  };
}
