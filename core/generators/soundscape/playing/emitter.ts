/** One source of the scene while it plays: where it is, how loud, and whether an edit leaves it the same source. */
import { alike } from '../../../base/alike';
import { clamp, type Gain, type Seconds } from '../../../base/units';
import type { Vector } from '../../../space/coordinates';
import type { SoundscapeSettings } from '../parameters';
import type { Source, Zone } from '../scene';
import { zoneAt } from '../space/boxes';
import type { Body } from '../space/earshot';
import { following, roaming, standing, type Motion } from '../space/motion';

/** A source goes over the time of its crossfade, within these bounds. */
const QUICKEST_END: Seconds = 0.05;
const QUICKEST_REMOVAL: Seconds = 0.5;
const SLOWEST_REMOVAL: Seconds = 10;

/** A change to any of these makes another source of it. */
const SEQUENCING = [
  'kind',
  'atoms',
  'order',
  'durations',
  'rates',
  'gains',
  'crossfade',
  'fade',
  'waits',
  'stereo',
  'from',
] as const;

/** Of a source that has a way of its own, in time from when it begins. */
export function ownMotion(source: Source, seed: number): Motion | undefined {
  if (source.kind === 'moving') return following(source.path, source.end);
  return source.kind === 'roaming' ? roaming(source, seed) : undefined;
}

export function handledAt(source: Extract<Source, { kind: 'handled' }>, { handles }: SoundscapeSettings): Vector {
  const { x, y, z } = handles[source.handle];
  return [source.position[0] + x, source.position[1] + y, source.position[2] + z];
}

export class Emitter {
  /** Counts the changes that its sounding events must follow. */
  revision = 0;
  private removal: { from: Seconds; to: Seconds } | undefined;
  private motion: Motion | undefined;

  constructor(
    public source: Source,
    readonly start: Seconds,
    private readonly seed: number,
    /** Its place among all that the generator has had. */
    readonly serial: number,
  ) {}

  get removed(): boolean {
    return this.removal !== undefined;
  }

  /** When it has fallen silent for good. */
  get end(): Seconds {
    return Math.min(this.source.until ?? Infinity, this.removal?.to ?? Infinity);
  }

  /** Takes up an edit and carries on, if it can. */
  becomes(source: Source, time: Seconds): boolean {
    const old = this.source;
    if (alike(old, source)) return true;
    if (SEQUENCING.some((field) => !alike(old[field], source[field]))) return false;
    if (source.until !== old.until && time >= this.end) return false;
    const sameRule =
      old.kind === 'roaming' &&
      source.kind === 'roaming' &&
      alike([old.x, old.y, old.z, old.speed], [source.x, source.y, source.z, source.speed]);
    if (!sameRule) this.motion = undefined;
    this.source = source;
    this.revision++;
    return true;
  }

  remove(time: Seconds): void {
    this.removal = { from: time, to: time + clamp(this.source.crossfade, QUICKEST_REMOVAL, SLOWEST_REMOVAL) };
    this.revision++;
  }

  level(time: Seconds): Gain {
    const { removal, source } = this;
    const ending = source.until === undefined ? 1 : (source.until - time) / this.endFade;
    const leaving = removal ? (removal.to - time) / (removal.to - removal.from) : 1;
    return source.amplitude * clamp(Math.min(ending, leaving), 0, 1);
  }

  /** The next corner of its level. */
  corner(time: Seconds): Seconds {
    const { end } = this;
    if (time >= end) return Infinity;
    const fading = (this.source.until ?? Infinity) - this.endFade;
    return fading > time ? Math.min(fading, end) : end;
  }

  /** `began` is when the sequence did, and `spot` is where, in a cloud. */
  body(settings: SoundscapeSettings, began: Seconds, spot: Vector | undefined): Body {
    const { source } = this;
    const { size } = source;
    switch (source.kind) {
      case 'atmosphere':
        return { air: settings.scene.zones.find(({ id }) => id === source.zone)?.box, stereo: source.stereo };
      case 'fixed':
        return { size, motion: standing(source.position) };
      case 'handled':
        return { size, motion: standing(handledAt(source, settings)) };
      case 'cloud':
        return { size, motion: standing(spot ?? source.box.min) };
      default: {
        const { at, corner } = (this.motion ??= ownMotion(source, this.seed)) as Motion;
        const origin = source.kind === 'moving' && source.end === 'restart' ? began : this.start;
        return { size, motion: { at: (time) => at(time - origin), corner: (time) => origin + corner(time - origin) } };
      }
    }
  }

  zone({ scene: { zones } }: SoundscapeSettings, body: Body, time: Seconds): Zone | undefined {
    const { source } = this;
    if ('motion' in body) return zoneAt(zones, body.motion.at(time));
    return zones.find(({ id }) => source.kind === 'atmosphere' && id === source.zone);
  }

  private get endFade(): Seconds {
    const { crossfade, until = Infinity } = this.source;
    return Math.max(QUICKEST_END, Math.min(crossfade, (until - this.start) / 2));
  }
}
