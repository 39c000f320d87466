import type { Laned, LaneValue } from '../../../core/base/parameters/lanes';
import type { ParameterValue } from '../../../core/base/parameters/parameters';
import type { Seconds } from '../../../core/base/units';
import type { StageAction } from '../../../core/performance/actions';
import { parameterKey, type Target } from '../../../core/performance/gestures';
import { PlayedValues } from '../../../core/performance/played-values';
import type { TransportState } from '../../../core/performance/transport';
import type { Owner } from '../../../core/piece/mix/owners';
import type { Piece } from '../../../core/piece/piece';
import type { SnapshotValue } from '../../../core/piece/snapshots';

export interface PresentValue extends Target {
  value: ParameterValue;
}

/** A performance's values outside the mixing thread, which it follows by the same actions and that thread's clock. */
export class PresentValues {
  readonly played: PlayedValues;
  private time: Seconds = 0;
  /** What a lane or a morph may move, with the value that was last told. */
  private readonly watched = new Map<string, PresentValue>();

  constructor(piece: Piece, from: Seconds) {
    this.played = new PlayedValues(piece);
    this.played.jump = { time: 0, from };
    const { tracks, rooms = [], master = {}, clips } = piece;
    const owners: [Owner, Laned][] = [
      ...tracks.map((held, track): [Owner, Laned] => [{ kind: 'track', track }, held]),
      ...rooms.map((held): [Owner, Laned] => [{ kind: 'room', room: held.name }, held]),
      ...clips.map((held): [Owner, Laned] => [{ kind: 'clip', clip: held.id }, held]),
      [{ kind: 'master' }, master],
    ];
    for (const [owner, { lanes = {} }] of owners) for (const address in lanes) this.watch({ owner, address });
  }

  /** A hand's value counts from when it is given, though it is heard after a glide. */
  at(target: Target): ParameterValue {
    const isMoving = this.watched.has(parameterKey(target));
    return this.played.at(target, isMoving || !this.played.gestureOn(target) ? this.time : Infinity);
  }

  move(target: Target, given: unknown): PresentValue {
    const { owner, address } = this.played.move(target, given, this.time);
    this.watched.delete(parameterKey(target));
    return { owner, address, value: this.at(target) };
  }

  recall(action: Extract<StageAction, { kind: 'recall' }>): void {
    // The mixing thread tells of values that no longer fit.
    for (const gesture of this.played.recall(action, this.time, () => {})) this.watch(gesture);
  }

  snapshot(): SnapshotValue[] {
    return this.played.present(this.time).map((each) => ({ ...each, value: this.at(each) as LaneValue }));
  }

  /** Gives what lanes and morphs have changed since the last time. */
  advance(time: Seconds, { position, paused }: TransportState): PresentValue[] {
    const { watched, played } = this;
    this.time = time;
    played.jump = { time, from: position, paused };
    const changes: PresentValue[] = [];
    for (const [key, known] of watched) {
      const value = played.at(known, time);
      if (value !== known.value) changes.push({ ...Object.assign(known, { value }) });
      if ((played.gestureOn(known)?.points.at(-1)?.time ?? Infinity) <= time) watched.delete(key);
    }
    return changes;
  }

  private watch({ owner, address }: Target): void {
    const target = { owner, address };
    this.watched.set(parameterKey(target), {
      ...target,
      value: this.watched.get(parameterKey(target))?.value ?? this.played.at(target, this.time - 1e-6),
    });
  }
}
