import type { Gain, Seconds } from '../../base/units';
import type { StageAction, TimedAction } from '../../performance/actions';
import { mappingsOf } from '../../piece/mappings/default-mappings';
import {
  CONTROLLERS,
  hasValue,
  MESSAGE_KINDS,
  MOST_CONTROLLERS,
  targetKey,
  type Source,
  type ValueTarget,
} from '../../piece/mappings/mapping';
import { LEVEL, settingOf, whyIdle, type PlayedPiece } from '../../piece/mappings/targets';
import type { PlayedValue } from '../../piece/mappings/travel';
import { valueSet } from '../value-actions';
import { MappedController } from './mapped-controller';
import type { MidiMessage } from './messages';
import { Selections } from './selections';
import type { Surface } from './surfaces';

const CHANNEL_KINDS = 16 * MESSAGE_KINDS.length;
/** The keys of what MIDI has fired lie below this. */
export const MIDI_KEYS = MOST_CONTROLLERS * CHANNEL_KINDS * 2 ** 14;

function keyOf({ controller = 1, kind, channel, number }: MidiMessage): number {
  return ((controller - 1) * CHANNEL_KINDS + MESSAGE_KINDS.indexOf(kind) * 16 + channel - 1) * 2 ** 14 + number;
}

interface PlayedTarget {
  target: ValueTarget;
  /** The latest that was asked for, and the latest that was taken. The piece's setting may follow that, a little late. */
  value: PlayedValue;
  taken: PlayedValue;
  setting: PlayedValue;
}

/** Turns the MIDI messages of any number of controllers into actions, by a piece's mappings. */
export class MidiMapper {
  private readonly controllers = new Map<number, MappedController>();
  /** What has been played since it was last edited. */
  private readonly played = new Map<string, PlayedTarget>();
  /** The message of each key that holds a gated clip. */
  private readonly held = new Map<number, MidiMessage>();

  /** `sounding` gives a performance's value, which lanes and morphs move too. */
  constructor(
    private piece: PlayedPiece,
    private readonly sounding?: (target: ValueTarget) => PlayedValue | undefined,
  ) {}

  /** Begins afresh with this controller, from 1. */
  connect(number: number, surface?: Surface): MappedController {
    const controller = new MappedController(number, this.piece, surface);
    this.controllers.set(number, controller);
    return controller;
  }

  /** Takes up an edited piece. */
  follow(piece: PlayedPiece): void {
    this.piece = piece;
    for (const controller of this.controllers.values()) controller.follow(piece);
    for (const [key, entry] of this.played) {
      const setting = whyIdle(entry.target, piece) ? undefined : settingOf(entry.target, piece);
      if (setting === entry.taken || setting === entry.setting) entry.setting = setting;
      else this.played.delete(key);
    }
  }

  /** Where a target that is not idle now stands, or will once what has been asked for is taken. */
  readonly presentValue = (target: ValueTarget): PlayedValue => {
    const entry = this.played.get(targetKey(target));
    if (entry && entry.value !== entry.taken) return entry.value;
    return this.sounding?.(target) ?? entry?.value ?? settingOf(target, this.piece);
  };

  /** Tell it what OSC and the window do, so that faders and encoders know where things stand. */
  note(action: StageAction): void {
    const [target, value] = valueSet(action) ?? [];
    if (!target || value === undefined || whyIdle(target, this.piece)) return;
    const [key, setting] = [targetKey(target), settingOf(target, this.piece)];
    const taken = this.sounding?.(target) ?? this.played.get(key)?.taken ?? setting;
    this.played.set(key, { target, value, taken, setting });
  }

  /** What became of an action. After one that was refused, the value is the last that was taken. */
  settle(action: StageAction, wasTaken: boolean): void {
    const [target, value] = valueSet(action) ?? [];
    const entry = target && this.played.get(targetKey(target));
    if (entry && wasTaken) entry.taken = value as PlayedValue;
    else if (entry) entry.value = entry.taken;
  }

  get panicSources(): Source[] {
    return mappingsOf(this.piece).flatMap(({ from, to }) => (to.kind === 'panic' ? from : []));
  }

  get level(): Gain {
    return (this.played.get(targetKey({ kind: 'level' }))?.value ?? LEVEL.default) as Gain;
  }

  /** What has been played, by their targets' keys. */
  get values(): Record<string, PlayedValue> {
    return Object.fromEntries([...this.played].map(([key, { target }]) => [key, this.presentValue(target)]));
  }

  /** The parameters are as the piece has them again. The levels stay, as faders would. */
  forget(): void {
    for (const [key, { target }] of this.played)
      if (target.kind !== 'level' && target.kind !== 'group') this.played.delete(key);
    this.held.clear();
  }

  receive(given: MidiMessage): StageAction[] {
    const { controller = 1 } = given;
    const { message, bindings } = this.controller(controller).route(given);
    const lettingGo = message.kind === 'cc' && message.number === CONTROLLERS.allNotesOff;
    const actions = lettingGo ? this.releaseAll(controller, message.channel) : [];
    const key = keyOf(message);
    for (const binding of bindings) {
      const { to } = binding.mapping;
      const action = binding.receive(message, hasValue(to) ? this.presentValue(to) : 0, key);
      if (!action || (action.kind === 'release' && !this.held.delete(key))) continue;
      if (action.kind === 'fire' && action.key !== undefined) this.held.set(key, message);
      this.note(action);
      actions.push(action);
    }
    return actions;
  }

  /** For a controller that has gone with keys held down. */
  releaseAll(controller = 1, channel?: number): StageAction[] {
    const keys = [...this.held]
      .filter(([, on]) => (on.controller ?? 1) === controller && on.channel === (channel ?? on.channel))
      .map(([key]) => key);
    for (const key of keys) this.held.delete(key);
    return keys.map((key) => ({ kind: 'release', key }));
  }

  controller(number: number): MappedController {
    return this.controllers.get(number) ?? this.connect(number);
  }
}

export interface TimedMessage {
  time: Seconds;
  message: MidiMessage;
}

/** Sequencers begin a file by resetting its instruments. Within this time, and before any note, that is no panic. */
const RESET_WITHIN: Seconds = 1;

function withoutOpeningReset(messages: readonly TimedMessage[]): TimedMessage[] {
  const music = messages.findIndex(
    ({ time, message }) => time >= RESET_WITHIN || (message.kind === 'note' && message.value > 0),
  );
  const isReset = ({ kind, number }: MidiMessage): boolean => kind === 'cc' && number === CONTROLLERS.allSoundOff;
  return messages.filter(({ time, message }, at) => !(isReset(message) && (music < 0 ? time === 0 : at < music)));
}

/**
 * What a MIDI file does to a piece. It stands in for every controller, and has no fader that could be out of place, so it
 * takes over at once. Keys that are still down at its last message are let go there.
 */
export function actionsOf(messages: readonly TimedMessage[], piece: PlayedPiece): TimedAction[] {
  const mappings = mappingsOf(piece).map((mapping) => ({
    ...mapping,
    from: { ...mapping.from, controller: undefined },
    takeover: false,
  }));
  const [mapper, selections] = [new MidiMapper({ ...piece, mappings }), new Selections()];
  const actions = withoutOpeningReset(messages).flatMap(({ time, message }) =>
    mapper.receive(selections.read(message)).map((action) => ({ time, action })),
  );
  return [...actions, ...mapper.releaseAll().map((action) => ({ time: messages[messages.length - 1].time, action }))];
}
