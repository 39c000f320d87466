/** Plays a scene: begins and ends its sources, and gives their atoms as events in order of onset. */
import { alike } from '../../../base/alike';
import { withSetting } from '../../../base/parameters/parameters';
import { createRandom } from '../../../base/random/random';
import type { Seconds } from '../../../base/units';
import { OnsetQueue } from '../../../events/onset-queue';
import type { SoundEvent } from '../../../events/sound-event';
import type { Steer } from '../../../events/steer';
import type { Vector } from '../../../space/coordinates';
import type { ControlChange, Generator, GeneratorContext, Insight } from '../../generator';
import type { SoundscapeSettings } from '../parameters';
import { pointIn } from '../space/boxes';
import { Earshot } from '../space/earshot';
import type { Pose } from '../space/listener';
import { Emitter } from './emitter';
import { LONGEST_PART, SEAM } from './parts';
import { AtomSequencer, type Stroke, type Strokes } from './sequence';
import { leastDelay, Sounding, type Outlet } from './sounding';
import { Steering } from './steering';
import { Workload } from './workload';

/** A cloud begins no sequence while it has this many under way. */
const THICKEST_CLOUD = 500;
/** What is out of hearing is left out, but for one event in this time, since whoever reads ahead waits for the next. */
const LONGEST_HUSH: Seconds = 2;
const MOST_SHOWN = 400;
/** No part is begun for less. */
const SHORTEST_TAIL: Seconds = 0.25;
/** For this long after a control, a source is expected to near at up to this share of the speed of sound. */
const RESTLESS: Seconds = 5;
const NEARING = 0.02;

export interface SoundscapeInsight extends Insight {
  time: Seconds;
  listener: Pose;
  /** The atoms that are within hearing, by their sources' ids. An atmosphere has no position. */
  sounding: { id: string; position: Vector | null }[];
}

/** A stroke as it reaches the listener, later by the delay that is built in. */
interface Heard {
  emitter: Emitter;
  stroke: Stroke;
  spot: Vector | undefined;
  built: Seconds;
}

interface Cue {
  time: Seconds;
  emitter: Emitter;
  act(): void;
}

export class ScenePlayer implements Generator {
  private earshot: Earshot;
  private emitters = new Map<string, Emitter>();
  private readonly cues = new OnsetQueue<Cue>();
  private readonly workload: Workload;
  private readonly controls: ControlChange[] = [];
  private readonly outlet: Outlet = { events: [], steers: [] };
  private readonly steering = new Steering(
    ({ revision, source }) => this.changes + revision + (source.kind === 'handled' ? this.handleMoves : 0),
  );
  /** Counts of the changes that bear on every source, and on those that follow handles. */
  private changes = 0;
  private handleMoves = 0;
  private serials = 0;
  private reached: Seconds = 0;
  private lastControl: Seconds = -Infinity;
  private lastOnset: Seconds = 0;
  private lastEnd: Seconds = 0;

  constructor(
    settings: SoundscapeSettings,
    private readonly context: GeneratorContext,
  ) {
    this.earshot = new Earshot(settings);
    this.workload = new Workload(context.performed ?? false);
    this.cast(0);
  }

  /** Not until the last event has died, since it may yet be steered. A new scene can begin it again. */
  get finished(): boolean {
    const waiting = this.cues.peek() !== undefined || this.controls.length + this.outlet.events.length > 0;
    return !waiting && this.reached >= this.lastEnd;
  }

  control(change: ControlChange): void {
    this.controls.push(change);
  }

  next(until: Seconds): SoundEvent | undefined {
    const { controls, cues, steering, outlet } = this;
    while (outlet.events.length === 0) {
      const control = controls[0]?.time ?? Infinity;
      const time = Math.min(control, cues.peek()?.time ?? Infinity, steering.due);
      if (time >= until) {
        this.reached = Math.max(this.reached, until === Infinity ? this.lastEnd : until);
        return undefined;
      }
      this.workload.reach(time);
      if (time === control) this.apply(controls.shift() as ControlChange);
      else if (time === steering.due) steering.step(this.earshot, outlet);
      else cues.pop()?.act();
    }
    if (outlet.events[0].time >= until) return undefined;
    this.lastOnset = outlet.events[0].time;
    return outlet.events.shift();
  }

  takeSteers(): Steer[] {
    return this.outlet.steers.splice(0);
  }

  insight(): SoundscapeInsight {
    const { earshot, reached: time } = this;
    const heard = this.steering.sounding(time).filter(({ audible }) => audible);
    const sounding = heard.slice(0, MOST_SHOWN).map((one) => {
      const body = one.body(earshot);
      return { id: one.emitter.source.id, position: 'motion' in body ? body.motion.at(time) : null };
    });
    return { time, listener: earshot.listener.at(time), sounding };
  }

  private apply({ time, address, value }: ControlChange): void {
    const before = this.earshot.settings;
    const settings = withSetting(before, address, value);
    this.earshot = new Earshot(settings);
    if (address === 'scene') {
      const [was, is] = [before.scene, settings.scene];
      if (!alike(was.zones, is.zones) || !alike(was.walk, is.walk)) this.changes++;
      this.cast(time);
    } else if (address.startsWith('handles/')) this.handleMoves++;
    else this.changes++;
    this.steering.stir((this.lastControl = time));
  }

  /** Brings the emitters into line with the scene. */
  private cast(time: Seconds): void {
    const leaving = this.emitters;
    this.emitters = new Map();
    for (const source of this.earshot.settings.scene.sources) {
      if (source.muted) continue;
      const old = leaving.get(source.id);
      if (old?.becomes(source, time)) {
        leaving.delete(source.id);
        this.emitters.set(source.id, old);
        continue;
      }
      const emitter = new Emitter(source, Math.max(source.from, time), this.context.seed, this.serials++);
      this.emitters.set(source.id, emitter);
      this.cue(emitter, emitter.start, () => this.enter(emitter));
    }
    for (const emitter of leaving.values()) emitter.remove(time);
    if (leaving.size > 0) this.cues.keep((cue) => !cue.emitter.removed || cue.time < cue.emitter.end);
  }

  private cue(emitter: Emitter, time: Seconds, act: () => void): void {
    this.cues.push({ time, emitter, act: () => void (time < emitter.end && act()) });
  }

  private enter(emitter: Emitter): void {
    const { source, start } = emitter;
    const sequencer = new AtomSequencer(source, this.context.seed, this.context.sounds, this.workload.step);
    if (source.kind !== 'cloud') return this.follow(emitter, sequencer.all(start));

    const random = createRandom(this.context.seed, `${source.id}/cloud`);
    let underWay = 0;
    const appear = (time: Seconds): void =>
      this.cue(emitter, time, () => {
        const { box, density } = emitter.source as typeof source;
        const spot = pointIn(box, [random.uniform(), random.uniform(), random.uniform()]);
        if (emitter.removed || sequencer.barren) return;
        if (underWay < THICKEST_CLOUD) {
          underWay++;
          this.follow(emitter, sequencer.one(time), spot, () => underWay--);
        }
        appear(time - Math.log(1 - random.uniform()) / density);
      });
    appear(start + (sequencer.nextWait() ?? 0));
  }

  private follow(emitter: Emitter, strokes: Strokes, spot?: Vector, ended?: () => void): void {
    const stroke = strokes.next().value;
    if (!stroke) return ended?.();
    this.cue(emitter, stroke.time, () => {
      if (emitter.removed) return;
      const built = this.sureDelay(emitter, stroke, spot, stroke.time, LONGEST_PART + SHORTEST_TAIL);
      const heard = { emitter, spot, built, stroke: { ...stroke, time: stroke.time + built } };
      if (built === 0) this.sound(heard, 0);
      else this.cue(emitter, heard.stroke.time, () => this.sound(heard, 0));
      this.follow(emitter, strokes, spot, ended);
    });
  }

  /** How much of its delay can be built into an event. While controls are moving, room is left for it to come nearer. */
  private sureDelay(emitter: Emitter, stroke: Stroke, spot: Vector | undefined, time: Seconds, most: Seconds): Seconds {
    const { earshot } = this;
    if (!earshot.settings.doppler) return 0;
    const body = emitter.body(earshot.settings, stroke.began, spot);
    const span = Math.min(stroke.natural, stroke.duration, most);
    const room = time < this.lastControl + RESTLESS ? NEARING * span : 0;
    return Math.max(0, leastDelay(earshot, emitter, body, time, time + span) - room);
  }

  /** The part of a stroke that begins `from` its onset. It lasts until the source is in another zone, to the second. */
  private sound(heard: Heard, from: Seconds, before?: Sounding): void {
    const { emitter, stroke, spot, built } = heard;
    const { earshot } = this;
    const { settings } = earshot;
    const time = stroke.time + from;
    this.workload.beginPart(time);
    if (before) this.workload.step();
    const body = emitter.body(settings, stroke.began, spot);
    const length = Math.min(stroke.natural, stroke.duration, emitter.end - stroke.time);
    const zone = emitter.zone(settings, body, time + Math.min(1, length - from) / 2);
    const longest = emitter.source.kind === 'handled' ? 1 : LONGEST_PART;
    let span = 1;
    while (span < longest && from + span < length && emitter.zone(settings, body, time + span + 0.5) === zone) span++;

    const continued = from + span + SHORTEST_TAIL + built < length;
    // Between its ends an atom has no need of a built delay, and is freer without.
    const kept = from === 0 ? built : continued ? 0 : this.sureDelay(emitter, stroke, spot, time, length - from);
    const skew = Math.min(from, kept - built);
    const part = { stroke, from, to: continued ? from + span + SEAM : length, continued, built: built + skew, skew };
    const sounding = new Sounding(emitter, part, spot, zone);
    this.steering.add(sounding, time);
    sounding.begin(earshot, before, time - this.lastOnset >= LONGEST_HUSH, this.outlet);
    this.lastEnd = Math.max(this.lastEnd, sounding.end);
    if (!continued) return;
    this.cue(emitter, stroke.time + (from + span), () => this.sound(heard, from + span, sounding));
  }
}
