import { mappingsOf } from '../../piece/mappings/default-mappings';
import {
  CONTROLLERS,
  hasValue,
  overlap,
  type Mapping,
  type Source,
  type ValueTarget,
} from '../../piece/mappings/mapping';
import { ownerLabel } from '../../piece/mappings/mix-targets';
import { scaleOf, whyIdle, type PlayedPiece } from '../../piece/mappings/targets';
import type { PlayedValue } from '../../piece/mappings/travel';
import { Binding } from './binding';
import { showingBytes, type MidiBytes } from './feedback';
import type { MidiMessage } from './messages';
import { asSent } from './selections';
import { hears, isEncoder } from './source-reader';
import { STRIPS, surfaceMappings, type Surface } from './surfaces';

/** Such as the defaults. A surface sends the same messages, and means something else by them. */
function isForKeyboards({ from: { kind, controller, channel, number, upTo }, to }: Mapping): boolean {
  if (controller !== undefined || to.kind === 'panic') return false;
  if (upTo !== undefined || (kind === 'note' && number === undefined)) return true;
  const isPedalOrVolume = kind === 'cc' && (number === CONTROLLERS.volume || number === CONTROLLERS.sustain);
  return channel === undefined && (number === undefined || isPedalOrVolume);
}

const controlKey = ({ kind, channel = 1, number }: Source): string => `${kind} ${channel} ${number}`;

/** One MIDI port's share of a piece's mappings, with those of its surface, and what its controls were last shown. */
export class MappedController {
  bindings: Binding[] = [];
  /** The track on a surface's first strip. */
  private first = 0;
  /** The controls of strips that have no track. */
  private spare: Source[] = [];
  private readonly touched = new Set<string>();
  private readonly shown = new Map<string, string>();

  constructor(
    private readonly number: number,
    private piece: PlayedPiece,
    private readonly surface?: Surface,
  ) {
    this.follow(piece);
  }

  /** Takes up an edited piece. The mappings that it still has go on as they were. */
  follow(piece: PlayedPiece): void {
    const { surface } = this;
    this.piece = piece;
    if (this.first >= (piece.tracks?.length ?? 0)) this.first = 0;
    const isLive = ({ to }: Mapping): boolean => !whyIdle(to, piece);
    const own = mappingsOf(piece).filter(
      (mapping) =>
        (mapping.from.controller ?? this.number) === this.number &&
        !(surface && isForKeyboards(mapping)) &&
        isLive(mapping),
    );
    const built = (surface ? surfaceMappings(surface, this.first) : []).filter(
      ({ from }) => !own.some((mapping) => overlap(mapping.from, from)),
    );
    const before = new Map(this.bindings.map((binding) => [JSON.stringify(binding.mapping), binding]));
    this.spare = built.filter((mapping) => !isLive(mapping)).map(({ from }) => from);
    this.bindings = [...own, ...built.filter(isLive)].map((mapping) => {
      const [scale, text] = [scaleOf(mapping.to, piece), JSON.stringify(mapping)];
      const kept = before.get(text);
      before.delete(text);
      return kept && kept.scale === scale ? kept : new Binding(mapping, scale);
    });
  }

  /** The bindings that hear a message, and the form in which they do. An NRPN that nothing names is plain data entry. */
  route(given: MidiMessage): { message: MidiMessage; bindings: Binding[] } {
    const bindings = this.bindings.filter(({ mapping }) => hears(mapping.from, given));
    if (bindings.length === 0 && given.entry) return this.route(asSent(given));
    if (this.surface?.touchOf && given.kind === 'note')
      this.touched[given.value > 0 ? 'add' : 'delete'](controlKey(given));
    const [, step] = this.surface?.banking.find(([button]) => hears(button, given)) ?? [];
    if (step && given.value > 0 && bindings.length === 0) this.moveStrips(step);
    return { message: given, bindings };
  }

  /** For a controller that has come or gone, and may show anything. */
  reset(): void {
    this.shown.clear();
    this.touched.clear();
  }

  /** What has to be sent for its controls to show these values. A control with several targets shows the first. */
  feedback(valueOf: (target: ValueTarget) => PlayedValue): MidiBytes {
    const { surface, piece } = this;
    const showing = surface?.showing ?? showingBytes;
    const [news, seen]: [MidiBytes, Set<string>] = [[], new Set()];
    const show = (key: string, bytes: MidiBytes, isThere = false): void => {
      if (seen.has(key)) return;
      seen.add(key);
      if (this.shown.get(key) !== String(bytes) && !isThere) news.push(...bytes);
      this.shown.set(key, String(bytes));
    };
    for (const binding of this.bindings) {
      const { from, to } = binding.mapping;
      const touch = surface?.touchOf?.(from);
      if (!hasValue(to) || !binding.travel || (touch && this.touched.has(controlKey(touch)))) continue;
      const value = valueOf(to);
      // An echo would pull at a hand. A fader that senses touch needs one when it is let go, or it may go back.
      const isThere = !touch && !isEncoder(from) && binding.gave(value) && this.shown.has(controlKey(from));
      show(controlKey(from), showing(from, binding.travel.positionOf(value)), isThere);
    }
    for (const from of this.spare) show(controlKey(from), showing(from, 0));
    if (surface?.naming) {
      const tracks = Array.from({ length: STRIPS }, (_, strip) => this.first + strip);
      show(
        'names',
        surface.naming(
          tracks.map((track) => (piece.tracks?.[track] ? ownerLabel({ kind: 'track', track }, piece) : '')),
        ),
      );
    }
    return news;
  }

  private moveStrips(step: number): void {
    const first = Math.max(0, this.first + step);
    if (first >= (this.piece.tracks?.length ?? 0)) return;
    this.first = first;
    this.follow(this.piece);
  }
}
