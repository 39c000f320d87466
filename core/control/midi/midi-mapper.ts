import { settingAt } from '../../generators/parameters';
import type { StageAction, TimedAction } from '../../stage/actions';
import type { Seconds } from '../../units';
import { mappingsOf, type PlayedPiece } from '../default-mappings';
import { targetKey, type Target } from '../mapping';
import { LEVEL, scaleOf, targetClip, whyIdle, type PlayedClip } from '../targets';
import type { PlayedValue } from '../travel';
import { Binding } from './binding';
import { CONTROLLERS, MESSAGE_KINDS, type MidiMessage } from './messages';
import { hears } from './source-reader';

/** The keys of what MIDI has fired lie below this. */
export const MIDI_KEYS = MESSAGE_KINDS.length * 16 * 128;

function keyOf({ kind, channel, number }: MidiMessage): number {
  return (MESSAGE_KINDS.indexOf(kind) * 16 + channel - 1) * 128 + number;
}

function settingOf(target: Target, clips: readonly PlayedClip[]): PlayedValue {
  const clip = targetClip(target, clips);
  if (target.kind !== 'parameter' || clip?.kind !== 'generator') return LEVEL.default;
  return settingAt(clip.settings, target.address) as PlayedValue;
}

/** Turns MIDI messages into actions, by a piece's mappings. */
export class MidiMapper {
  private clips: readonly PlayedClip[] = [];
  private bindings: Binding[] = [];
  /** What has been played since it was last edited, with the setting that it stands in for. */
  private readonly played = new Map<string, { target: Target; value: PlayedValue; setting: PlayedValue }>();
  /** The channel of each key that holds a gated clip. */
  private readonly held = new Map<number, number>();

  constructor(piece: PlayedPiece) {
    this.follow(piece);
  }

  /** Takes up an edited piece. The mappings that it still has go on as they were. */
  follow(piece: PlayedPiece): void {
    const { clips } = piece;
    const before = new Map(this.bindings.map((binding) => [JSON.stringify(binding.mapping), binding]));
    this.clips = clips;
    this.bindings = mappingsOf(piece)
      .filter(({ to }) => !whyIdle(to, clips))
      .map((mapping) => {
        const [scale, text] = [scaleOf(mapping.to, clips), JSON.stringify(mapping)];
        const kept = before.get(text);
        before.delete(text);
        return kept && kept.scale === scale ? kept : new Binding(mapping, scale);
      });
    for (const [key, { target, setting }] of this.played) {
      if (whyIdle(target, clips) || settingOf(target, clips) !== setting) this.played.delete(key);
    }
  }

  /** Tell it what OSC and the window do, so that faders and encoders know where things stand. */
  note(action: StageAction): void {
    if (action.kind !== 'set' && action.kind !== 'level') return;
    const target: Target =
      action.kind === 'set' ? { kind: 'parameter', clip: action.clip, address: action.address } : { kind: 'level' };
    if (whyIdle(target, this.clips)) return;
    const value = action.kind === 'set' ? (action.value as PlayedValue) : action.level;
    this.played.set(targetKey(target), { target, value, setting: settingOf(target, this.clips) });
  }

  /** The values that differ from the piece's, by their targets' keys. */
  get values(): Record<string, PlayedValue> {
    return Object.fromEntries([...this.played].map(([key, { value }]) => [key, value]));
  }

  /** Everything is as the piece has it again. */
  forget(): void {
    this.played.clear();
    this.held.clear();
  }

  receive(message: MidiMessage): StageAction[] {
    const lettingGo = message.kind === 'cc' && message.number === CONTROLLERS.allNotesOff;
    const actions = lettingGo ? this.releaseAll(message.channel) : [];
    const key = keyOf(message);
    for (const binding of this.bindings) {
      const { from, to } = binding.mapping;
      if (!hears(from, message)) continue;
      const present = this.played.get(targetKey(to))?.value ?? settingOf(to, this.clips);
      const action = binding.receive(message, present, key);
      if (!action || (action.kind === 'release' && !this.held.delete(key))) continue;
      if (action.kind === 'fire' && action.key !== undefined) this.held.set(key, message.channel);
      this.note(action);
      actions.push(action);
    }
    return actions;
  }

  /** For a controller that has gone with keys held down. */
  releaseAll(channel?: number): StageAction[] {
    const keys = [...this.held].filter(([, on]) => on === (channel ?? on)).map(([key]) => key);
    for (const key of keys) this.held.delete(key);
    return keys.map((key) => ({ kind: 'release', key }));
  }
}

export interface TimedMessage {
  time: Seconds;
  message: MidiMessage;
}

/** What a recorded controller does to a piece. Keys that are still down at its last message are let go there. */
export function actionsOf(messages: readonly TimedMessage[], piece: PlayedPiece): TimedAction[] {
  const mapper = new MidiMapper(piece);
  const actions = messages.flatMap(({ time, message }) => mapper.receive(message).map((action) => ({ time, action })));
  return [...actions, ...mapper.releaseAll().map((action) => ({ time: messages[messages.length - 1].time, action }))];
}
