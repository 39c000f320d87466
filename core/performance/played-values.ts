/** Every parameter's value in a performance. A hand beats a morph, a morph a lane, and a lane the stored value. */
import { complaintOf, InputError, within } from '../base/input-error';
import { parameterAt } from '../base/parameters/addresses';
import { HAND_GLIDE, laneValue, steadyUntil, type Lane, type LaneValue } from '../base/parameters/lanes';
import { listParameters, type Parameter, type ParameterValue } from '../base/parameters/parameters';
import { parameterSchema } from '../base/parameters/schema';
import { checked } from '../base/stored-document';
import { quoted } from '../base/text/wording';
import type { Seconds } from '../base/units';
import { takenValue } from '../piece/lane-changes';
import type { Track } from '../piece/mix/mix';
import { findOwned, valueAt, type Owned, type Owner } from '../piece/mix/owners';
import { SETTINGS_PREFIX, takesLane } from '../piece/mix/tables';
import type { Clip, Piece } from '../piece/piece';
import type { Snapshot, SnapshotValue } from '../piece/snapshots';
import type { StageAction } from './actions';
import { LEAD, ownerKey, parameterKey, SOLO, spliced, type Gesture, type Target } from './gestures';
import { positionAt, type Jump } from './transport';

const SOLO_SWITCH: Parameter = { kind: 'switch', label: 'Solo', default: false, help: '' };

type Recall = Extract<StageAction, { kind: 'recall' }>;

export class PlayedValues {
  /** The last that the timeline made. */
  jump: Jump = { time: 0, from: 0 };
  snapshots: readonly Snapshot[];
  private readonly played = new Map<string, Gesture>();
  private readonly owned = new Map<string, Owned>();

  constructor(private readonly piece: Piece) {
    this.snapshots = piece.snapshots ?? [];
  }

  /** The last gesture on each parameter that has had one. */
  get gestures(): Iterable<Gesture> {
    return this.played.values();
  }

  gestureOn(target: Target): Gesture | undefined {
    return this.played.get(parameterKey(target));
  }

  /** It throws an InputError for a parameter that the piece does not have. */
  at(target: Target, time: Seconds): ParameterValue {
    const { owner, address } = target;
    const parameter = this.parameterOf(target);
    const gesture = this.gestureOn(target);
    if (gesture) return takenValue(parameter, laneValue(gesture.points, time));
    const owned = this.ownedBy(owner);
    if (parameter === SOLO_SWITCH) return (owned.held as Track).solo;
    const { start, offset } = owner.kind === 'clip' ? (owned.held as Clip) : { start: 0, offset: 0 };
    const value = valueAt(owned, address, Math.max(0, positionAt(this.jump, time) - start) + offset);
    return takesLane(parameter) ? takenValue(parameter, value as LaneValue) : value;
  }

  /** False for such settings as a sound, which are set but cannot be played as a lane is. */
  isPlayable(target: Target): boolean {
    return takesLane(this.parameterOf(target));
  }

  /** It throws an InputError for a value that the parameter cannot have, and then changes nothing. */
  move(target: Target, given: unknown, now: Seconds, morph: Seconds = 0): Gesture {
    const { owner, address } = target;
    const parameter = this.parameterOf(target);
    if (!takesLane(parameter)) throw new InputError(`${parameter.label} cannot be changed during a performance.`);
    const value = within(parameter.label, () => checked(parameterSchema(parameter), given)) as LaneValue;
    const glides = parameter.sounding && !address.startsWith(SETTINGS_PREFIX);
    const time = glides ? now + LEAD : now;
    const first = { time, value: this.at(target, time) as LaneValue };
    const isStepped = parameter.kind !== 'number' || (parameter.integer && owner.kind !== 'clip');
    const halfway = time + morph / 2;
    const points: Lane = isStepped
      ? [first, { ...first, time: halfway }, { time: halfway, value }]
      : [first, { time: time + Math.max(morph, glides ? HAND_GLIDE : 0), value }];
    const kept = spliced(this.gestureOn(target)?.points, points, now);
    this.played.set(parameterKey(target), { owner, address, points: kept });
    return { owner, address, points };
  }

  /** A value that no longer fits the piece is passed over, and `misfit` is told. One that is there already is left alone. */
  recall({ name, morph }: Recall, now: Seconds, misfit: (message: string) => void): Gesture[] {
    const snapshot = this.snapshots.find((each) => each.name === name);
    if (!snapshot) throw new InputError(`There is no snapshot ${quoted(name)} in this piece.`);
    return snapshot.values.flatMap(({ value, ...target }) => {
      try {
        if (this.isStill(target, now) && this.at(target, now) === value) return [];
        return this.move(target, value, now, morph ?? snapshot.morph);
      } catch (error) {
        misfit(`The snapshot ${quoted(name)} has a value that is passed over. ${complaintOf(error)}`);
        return [];
      }
    });
  }

  /** All of the tracks, rooms and master that follows no lane, and whatever else has been played or is in a snapshot. */
  present(now: Seconds): SnapshotValue[] {
    const { tracks, rooms = [] } = this.piece;
    const owners: Owner[] = [
      ...tracks.map((_, track) => ({ kind: 'track', track }) as const),
      ...rooms.map(({ name: room }) => ({ kind: 'room', room }) as const),
      { kind: 'master' },
    ];
    const ofMix = owners.flatMap((owner) => {
      const addresses = listParameters(this.ownedBy(owner).table).map(([address]) => address);
      return [...addresses, ...(owner.kind === 'track' ? [SOLO] : [])].map((address) => ({ owner, address }));
    });
    const named = this.snapshots.flatMap(({ values }) => values).filter((target) => this.exists(target));
    const targets = [...[...ofMix, ...named].filter((target) => !this.isDrawn(target)), ...this.gestures];
    return [...new Map(targets.map((target) => [parameterKey(target), target])).values()].map(({ owner, address }) => ({
      owner,
      address,
      value: this.at({ owner, address }, now) as LaneValue,
    }));
  }

  private exists(target: Target): boolean {
    try {
      return this.isPlayable(target);
    } catch {
      return false;
    }
  }

  private isDrawn({ owner, address }: Target): boolean {
    return this.ownedBy(owner).held.lanes?.[address] !== undefined;
  }

  private isStill(target: Target, now: Seconds): boolean {
    const gesture = this.gestureOn(target);
    return gesture ? steadyUntil(gesture.points, now) === Infinity : !this.isDrawn(target);
  }

  private ownedBy(owner: Owner): Owned {
    const key = ownerKey(owner);
    const owned = this.owned.get(key) ?? findOwned(this.piece, owner);
    if (!owned) throw new InputError(`That ${owner.kind} is not in this performance.`);
    this.owned.set(key, owned);
    return owned;
  }

  private parameterOf({ owner, address }: Target): Parameter {
    const { table } = this.ownedBy(owner);
    return owner.kind === 'track' && address === SOLO ? SOLO_SWITCH : parameterAt(table, address);
  }
}
