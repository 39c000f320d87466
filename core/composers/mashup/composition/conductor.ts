/** Decides what is in play: it spawns sources for new sounds, and retires the oldest (3.4 of the paper). */
import { createRandom } from '../../../base/random/random';
import type { Seconds } from '../../../base/units';
import type { Scene, Source } from '../../../generators/soundscape/scene';
import type { Composition } from '../settings';
import { ground, spawn, type Material, type Spawned } from './spawn';

/** A retired sound has fallen silent by then, and its file may go. */
const LINGERING: Seconds = 12;
const GROUND_ATOMS_EACH = 2;
export const GROUND = 'ground';

export interface Member<Sound> extends Spawned {
  sound: Sound;
  /** It goes as soon as anything else can keep the silence off. */
  unwanted: boolean;
}

export class Conductor<Sound extends Material> {
  /** The queue, with the next to retire first. */
  private queue: Member<Sound>[] = [];
  private lingering: { sound: Sound; until: Seconds }[] = [];
  private ground: Source | undefined;
  private serial = 0;

  constructor(
    private choices: Composition,
    private readonly seed: number,
    private readonly now: () => Seconds,
  ) {}

  get settings(): Composition {
    return this.choices;
  }

  get members(): readonly Member<Sound>[] {
    return this.queue;
  }

  get vacancies(): number {
    return this.choices.files - this.queue.filter(({ unwanted }) => !unwanted).length;
  }

  get isRetiring(): boolean {
    return this.lingering.length > 0;
  }

  /** Once it has had a source, it always has one. */
  get scene(): Scene {
    if (this.queue.length === 0) return { zones: [], sources: [] };
    const strong = this.queue.flatMap((member) => member.strong.slice(0, GROUND_ATOMS_EACH));
    this.ground ??= ground(`${GROUND}-${++this.serial}`, strong);
    return { zones: [], sources: [this.ground, ...this.queue.flatMap(({ sources }) => sources)] };
  }

  /** False if nothing can be heard in it. */
  admit(sound: Sound): boolean {
    const id = `sound-${++this.serial}`;
    const spawned = spawn(id, sound, this.choices, createRandom(this.seed, id));
    if (spawned.sources.length === 0) return false;
    this.queue.push({ ...spawned, sound, unwanted: false });
    this.ground = undefined;
    this.thin();
    return true;
  }

  /** Retires these, but for the very last in play, which waits for a successor. */
  dismiss(isUnwanted: (sound: Sound) => boolean): void {
    for (const member of this.queue) member.unwanted ||= isUnwanted(member.sound);
    this.thin();
  }

  /** Sounds that are in play stay as they were cut and placed. */
  adjust(settings: Composition): void {
    this.choices = settings;
    this.thin();
  }

  /** Each retired sound, once, when nothing plays it any more. */
  takeSilent(): Sound[] {
    const now = this.now();
    const silent = this.lingering.filter(({ until }) => until <= now);
    this.lingering = this.lingering.filter(({ until }) => until > now);
    return silent.map(({ sound }) => sound);
  }

  private thin(): void {
    const wanted = this.queue.filter(({ unwanted }) => !unwanted);
    const staying = wanted.length > 0 ? wanted.slice(-this.choices.files) : this.queue.slice(-1);
    for (const member of this.queue) {
      if (staying.includes(member)) continue;
      this.lingering.push({ sound: member.sound, until: this.now() + LINGERING });
      this.ground = undefined;
    }
    this.queue = staying;
  }
}
