import type { Gain, Seconds } from '../../base/units';
import type { Source } from '../../piece/mappings/mapping';
import type { StageAction, TimedAction } from '../../performance/actions';
import { mappingsOf, type PlayedPiece } from '../../piece/mappings/default-mappings';
import { CONTROLLERS, MESSAGE_KINDS, targetKey, type Target } from '../../piece/mappings/mapping';
import { LEVEL, scaleOf, settingOf, whyIdle, type PlayedClip } from '../../piece/mappings/targets';
import type { PlayedValue } from '../../piece/mappings/travel';
import { Binding } from './binding';
import type { MidiMessage } from './messages';
import { hears } from './source-reader';

/** The keys of what MIDI has fired lie below this. */
export const MIDI_KEYS = MESSAGE_KINDS.length * 16 * 128;

function keyOf({ kind, channel, number }: MidiMessage): number {
  return (MESSAGE_KINDS.indexOf(kind) * 16 + channel - 1) * 128 + number;
}

interface PlayedTarget {
  target: Target;
  /** The latest that was asked for, and the latest that was taken. The piece's setting may follow that, a little late. */
  value: PlayedValue;
  taken: PlayedValue;
  setting: PlayedValue;
}

function valueSet(action: StageAction): [Target, PlayedValue] | undefined {
  if (action.kind === 'level') return [{ kind: 'level' }, action.level];
  if (action.kind === 'group') return [{ kind: 'group', group: action.group }, action.level];
  if (action.kind !== 'set') return undefined;
  return [{ kind: 'parameter', clip: action.clip, address: action.address }, action.value as PlayedValue];
}

/** Turns MIDI messages into actions, by a piece's mappings. */
export class MidiMapper {
  private clips: readonly PlayedClip[] = [];
  private bindings: Binding[] = [];
  /** What has been played since it was last edited. */
  private readonly played = new Map<string, PlayedTarget>();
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
    for (const [key, entry] of this.played) {
      const setting = whyIdle(entry.target, clips) ? undefined : settingOf(entry.target, clips);
      if (setting === entry.taken || setting === entry.setting) entry.setting = setting;
      else this.played.delete(key);
    }
  }

  /** Tell it what OSC and the window do, so that faders and encoders know where things stand. */
  note(action: StageAction): void {
    const [target, value] = valueSet(action) ?? [];
    if (!target || value === undefined || whyIdle(target, this.clips)) return;
    const [key, setting] = [targetKey(target), settingOf(target, this.clips)];
    this.played.set(key, { target, value, taken: this.played.get(key)?.taken ?? setting, setting });
  }

  /** What became of an action. After one that was refused, the value is the last that was taken. */
  settle(action: StageAction, wasTaken: boolean): void {
    const [target, value] = valueSet(action) ?? [];
    const entry = target && this.played.get(targetKey(target));
    if (entry && wasTaken) entry.taken = value as PlayedValue;
    else if (entry) entry.value = entry.taken;
  }

  get panicSources(): Source[] {
    return this.bindings.flatMap(({ mapping: { from, to } }) => (to.kind === 'panic' ? from : []));
  }

  get level(): Gain {
    return (this.played.get(targetKey({ kind: 'level' }))?.value ?? LEVEL.default) as Gain;
  }

  /** What has been played, by their targets' keys. */
  get values(): Record<string, PlayedValue> {
    return Object.fromEntries([...this.played].map(([key, { value }]) => [key, value]));
  }

  /** The parameters are as the piece has them again. The levels stay, as faders would. */
  forget(): void {
    for (const [key, { target }] of this.played)
      if (target.kind !== 'level' && target.kind !== 'group') this.played.delete(key);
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

/**
 * What a MIDI file does to a piece. It has no fader that could be out of place, so it takes over at once. Keys that are
 * still down at its last message are let go there.
 */
export function actionsOf(messages: readonly TimedMessage[], piece: PlayedPiece): TimedAction[] {
  const mappings = mappingsOf(piece).map((mapping) => ({ ...mapping, takeover: false }));
  const mapper = new MidiMapper({ clips: piece.clips, mappings });
  const actions = messages.flatMap(({ time, message }) => mapper.receive(message).map((action) => ({ time, action })));
  return [...actions, ...mapper.releaseAll().map((action) => ({ time: messages[messages.length - 1].time, action }))];
}
