import { LIMITS } from '../../base/limits';
import { clamp } from '../../base/units';
import type { StageAction } from '../../performance/actions';
import { hasValue, type Mapping } from '../../piece/mappings/mapping';
import { optionsOf, travelOf, type Playable, type PlayedValue, type Travel } from '../../piece/mappings/travel';
import { settingAction } from '../value-actions';
import type { MidiMessage } from './messages';
import { isPress, SourceReader, type Reading } from './source-reader';

/** A fader takes over when it is this near, which is a step and a half of 7 bits. */
const NEAR = 1.5 / 127;
/** An encoder crosses its range in so many notches, unless there are fewer values. */
const NOTCHES = 128;

/** One mapping at work, with what it remembers of its control. */
export class Binding {
  private readonly reader: SourceReader;
  readonly travel: Travel | undefined;
  /** Where the control was, and the value that it gave there. Any other value was set by something else. */
  private position: number | undefined;
  private given: PlayedValue | undefined;

  constructor(
    readonly mapping: Mapping,
    readonly scale: Playable | undefined,
  ) {
    this.reader = new SourceReader(mapping.from);
    this.travel = scale && travelOf(scale, mapping);
  }

  /** For a message that its source hears. `present` is the value of a parameter or of the level. */
  receive(message: MidiMessage, present: PlayedValue, key: number): StageAction | undefined {
    const { to } = this.mapping;
    const reading = this.reader.read(message);
    if (!reading) return undefined;
    if (hasValue(to)) {
      const value = this.valueFor(reading, message, present);
      if (value === undefined) return undefined;
      this.given = value;
      return settingAction(to, value);
    }
    if (to.kind !== 'fire') return isPress(reading) ? to : undefined;
    if ('edge' in reading && reading.edge === 'release' && to.gated) return { kind: 'release', key };
    if (!isPress(reading)) return undefined;
    const isKey = message.kind === 'note';
    const gain = this.travel?.valueAt(isKey ? message.value / 127 : 1) as number;
    const rate = isKey && to.root !== undefined ? 2 ** ((message.number - to.root) / 12) : 1;
    return {
      kind: 'fire',
      clip: to.clip,
      gain,
      rate: clamp(rate, LIMITS.minRate, LIMITS.maxRate),
      ...(to.gated && { key }),
    };
  }

  /** True if the control was moved to where it gives this value. */
  gave(value: PlayedValue): boolean {
    return this.position !== undefined && value === this.given;
  }

  private valueFor(reading: Reading, message: MidiMessage, present: PlayedValue): PlayedValue | undefined {
    const { travel, scale, mapping } = this;
    if (!travel || !scale) return undefined;
    const inHand = this.gave(present);
    const held = travel.positionOf(present);
    const before = this.position;
    if ('notches' in reading) {
      const step = 1 / clamp(travel.count - 1, 1, NOTCHES);
      this.position = clamp((inHand ? (before ?? held) : held) + reading.notches * step, 0, 1);
      return reading.notches === 0 ? undefined : travel.valueAt(this.position);
    }
    if (mapping.toggle) {
      if (reading.edge !== 'press') return undefined;
      if (scale.kind === 'number') return travel.valueAt(held > 0.5 ? 0 : 1);
      return travel.valueAt(held === 1 ? 0 : held + 1 / (travel.count - 1));
    }
    const { number: lowest, upTo } = mapping.from;
    if (message.kind === 'program' && travel.count < Infinity && (lowest === undefined || upTo !== undefined)) {
      return this.counted(message.number - (lowest ?? 0));
    }
    if (message.kind === 'note' && scale.kind === 'switch') return travel.valueAt(Math.ceil(reading.position));
    const { position } = reading;
    this.position = position;
    const value = travel.valueAt(position);
    if (!mapping.takeover || inHand || value === present) return value;
    const reached = Math.abs(position - held) <= NEAR || ((before ?? position) - held) * (position - held) < 0;
    if (!reached) this.given = undefined;
    return reached ? value : undefined;
  }

  /** Programs count through the values one by one, and those past the last do nothing. */
  private counted(index: number): PlayedValue | undefined {
    const { travel, scale } = this;
    if (!travel || !scale || index >= travel.count) return undefined;
    if (scale.kind !== 'number') return optionsOf(scale)[index];
    const [first, last] = [travel.valueAt(0) as number, travel.valueAt(1) as number];
    return first + index * Math.sign(last - first);
  }
}
