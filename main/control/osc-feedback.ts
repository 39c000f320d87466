import { InputError } from '../../core/base/input-error';
import { isPattern } from '../../core/control/osc/patterns';
import type { OscMessage } from '../../core/control/osc/osc-actions';
import { valueAddresses, valueMessage, type ValueAddress } from '../../core/control/osc/osc-values';
import type { ValueTarget } from '../../core/piece/mappings/mapping';
import type { PlayedPiece } from '../../core/piece/mappings/targets';
import type { PlayedValue } from '../../core/piece/mappings/travel';
import type { OscPeer, OscServer } from './osc-server';

const MOST_PEERS = 8;
const MOST_PATTERNS = 256;
/** A sender that has said nothing for so long has gone. */
const LAPSE_MS = 60_000;
/** For one peer in one turn. The rest wait for the next. */
const TURN = { looks: 512, sends: 128 };
/** A level, and the tracks', rooms' and master's own parameters and their parts', in both forms. */
const WHOLE_MIX = ['/{set,fader}/level'].concat(
  ['/{track,room}/*', '/master'].flatMap((owner) =>
    ['/*', '/*/*', '/*/*/*'].flatMap((path) => [owner + path, `${owner}${path}/fader`]),
  ),
);

interface Peer {
  to: OscPeer;
  until: number;
  patterns: Set<string>;
  /** What those match in the piece, once that has been worked out, and the next to be looked at. */
  followed?: ValueAddress[];
  next: number;
  /** Queries that wait for their answers, and what it has been told, by address. */
  asked: Map<string, ValueAddress>;
  told: Map<string, unknown>;
}

/** Sends values to senders that have asked for them, and to the destination that the user has named. */
export class OscFeedback {
  private readonly senders = new Map<string, Peer>();
  private readonly named: Peer[] = [];

  constructor(
    private readonly server: OscServer,
    private piece: PlayedPiece,
    private readonly valueOf: (target: ValueTarget) => PlayedValue,
  ) {}

  sendTo(to: OscPeer): void {
    this.named.push({ to, until: Infinity, patterns: new Set(WHOLE_MIX), next: 0, asked: new Map(), told: new Map() });
  }

  follow(piece: PlayedPiece): void {
    if (piece === this.piece) return;
    this.piece = piece;
    for (const peer of this.peers) {
      peer.followed = undefined;
      for (const address of peer.asked.keys()) if (this.matches(address).length === 0) peer.asked.delete(address);
    }
  }

  /** Says whether the message was a query or a subscription, which plays nothing. It throws an InputError for a bad one. */
  hear({ address, values }: OscMessage, sender: OscPeer): boolean {
    const key = `${sender.address} ${sender.port}`;
    const known = this.senders.get(key);
    if (known) known.until = performance.now() + LAPSE_MS;
    if (address === '/unsubscribe') this.senders.delete(key);
    else if (address === '/subscribe') {
      const patterns = values.filter((value) => typeof value === 'string');
      if (patterns.some((pattern) => valueAddresses(pattern, this.piece).length === 0))
        throw new InputError('it names an address that has no value.');
      const peer = this.sender(key, sender);
      if (!this.add(peer, patterns.length > 0 ? patterns : WHOLE_MIX))
        throw new InputError(`a sender follows at most ${MOST_PATTERNS} patterns.`);
    } else if (values.length > 0) {
      // A generator's settings are too many to send unasked, so those follow that have been played.
      const isSetting = /^\/(set|fader|clip|group)\//.test(address) && !isPattern(address);
      for (const peer of isSetting ? this.named : [])
        if (!peer.patterns.has(address) && this.matches(address).length > 0) this.add(peer, [address]);
      return false;
    } else {
      const found = valueAddresses(address, this.piece);
      if (found.length === 0) return false;
      const peer = this.sender(key, sender);
      for (const one of found) peer.asked.set(one.address, one);
    }
    return true;
  }

  /** One turn of answers and changes. */
  send(): void {
    for (const [key, { until }] of this.senders) if (performance.now() > until) this.senders.delete(key);
    for (const peer of this.peers) {
      const news: OscMessage[] = [];
      const tell = (one: ValueAddress): void => {
        const message = valueMessage(one, this.valueOf(one.target));
        if (peer.asked.delete(one.address) || peer.told.get(one.address) !== message.values[0]) news.push(message);
        peer.told.set(one.address, message.values[0]);
      };
      for (const one of peer.asked.values()) if (news.length < TURN.sends) tell(one);
      const followed = (peer.followed ??= [...peer.patterns].flatMap((pattern) => this.matches(pattern)));
      for (let looks = Math.min(TURN.looks, followed.length); looks > 0 && news.length < TURN.sends; looks--) {
        tell(followed[peer.next++ % followed.length]);
      }
      if (news.length > 0) this.server.send(news, peer.to);
    }
  }

  private get peers(): Peer[] {
    return [...this.named, ...this.senders.values()];
  }

  /** An edit can make a pattern that was taken match too much. */
  private matches(pattern: string): ValueAddress[] {
    try {
      return valueAddresses(pattern, this.piece);
    } catch {
      return [];
    }
  }

  private add(peer: Peer, patterns: string[]): boolean {
    const all = new Set([...peer.patterns, ...patterns]);
    if (all.size > MOST_PATTERNS) return false;
    if (all.size > peer.patterns.size) [peer.patterns, peer.followed] = [all, undefined];
    return true;
  }

  private sender(key: string, to: OscPeer): Peer {
    const known = this.senders.get(key);
    if (known) return known;
    for (const [other, { patterns, asked }] of this.senders)
      if (patterns.size + asked.size === 0) this.senders.delete(other);
    if (this.senders.size >= MOST_PEERS) throw new InputError(`${MOST_PEERS} senders are being answered already.`);
    const peer: Peer = {
      to,
      until: performance.now() + LAPSE_MS,
      patterns: new Set(),
      next: 0,
      asked: new Map(),
      told: new Map(),
    };
    this.senders.set(key, peer);
    return peer;
  }
}
