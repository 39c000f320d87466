/** A mashup on stage, for as long as it is left to run. */
import { InputError } from '../../../../core/base/input-error';
import { LIMITS } from '../../../../core/base/limits';
import type { Seconds } from '../../../../core/base/units';
import { MASHUP_CLIP, standingPiece } from '../../../../core/composers/mashup/composition/mashup-piece';
import { mapSceneSounds, type Scene } from '../../../../core/generators/soundscape/scene';
import type { LivePerformance, PerformancePlan } from '../../../engine/live/live-performance';
import { refuseOverwriting } from '../../../io/files/same-file';
import { savePiece } from '../../../material/pieces/save';
import { firstSound } from './first-sound';
import { Mashup, type MashupSetup } from './mashup';
import { SafeCopies } from './safe-copies';

/** One playing of a clip ends after a day, so a fresh one takes over long before. */
const SHIFT: Seconds = 6 * 3600;
const TICK_MS = 250;
/** The length of a piece that is saved from what is playing. */
const SAVED_SECONDS: Seconds = 300;

export interface InstallationSetup extends Omit<MashupSetup, 'clock' | 'live' | 'secure'> {
  /** A path from `freeTakePath`. */
  take?: string;
  seconds?: Seconds;
}

export type Stage = Pick<LivePerformance, 'time' | 'act' | 'supply' | 'retire'>;

export class Installation {
  private stage: Stage | undefined;
  private scene: Scene | undefined;
  private radius = 0;
  private shift = { key: 0, until: 0 };
  private turning: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** Told of every change, once the stage has been. */
  onChange = (): void => {};

  static async open(setup: InstallationSetup): Promise<Installation> {
    const copies = setup.take === undefined ? undefined : new SafeCopies(setup.take);
    const clock = (): Seconds => installation.stage?.time ?? 0;
    async function secure(download: string): Promise<string | undefined> {
      if (!copies || clock() > LIMITS.seconds) return download;
      if (copies.bytes < 1e6 * mashup.repository.settings.quotaMegabytes) return copies.keep(download);
      mashup.warn(`${copies.folder}: the take's sounds have reached the quota, so no more downloads join it.`);
      return undefined;
    }
    const mashup: Mashup = await Mashup.open({ ...setup, clock, secure, live: true });
    const installation: Installation = new Installation(mashup, setup);
    return installation;
  }

  private constructor(
    readonly mashup: Mashup,
    private readonly setup: InstallationSetup,
  ) {
    mashup.onChange = () => (this.follow(), this.onChange());
    mashup.onSilent = (sounds) => this.stage?.retire(sounds);
  }

  /** Waits for the first sound, however long the web takes. Its clip is muted, since `begin` fires it. */
  async plan(): Promise<PerformancePlan> {
    const { mashup, setup } = this;
    await firstSound(mashup, Infinity, 1);
    const piece = standingPiece(mashup.heading, mashup.conductor.scene);
    const clips = piece.clips.map((clip) => ({ ...clip, muted: true }));
    const { take, seconds } = setup;
    return { piece: { ...piece, clips }, shelf: mashup.shelf, staysOpen: true, take, seconds };
  }

  /** Whoever simulates the stage's time calls `tick`, and has no use for the timer. */
  begin(stage: Stage, timed = true): void {
    this.stage = stage;
    this.mashup.due = 0;
    this.follow();
    this.handOver(stage);
    if (timed && !this.mashup.isClosed) this.timer = setInterval(() => void this.tick(), TICK_MS);
  }

  /** Does what is due. It settles when the generation under way has ended, and never fails. */
  async tick(): Promise<void> {
    const { mashup, stage } = this;
    if (!stage || mashup.isClosed) return;
    if (stage.time >= this.shift.until) this.handOver(stage);
    mashup.sweep();
    if (this.turning || stage.time < mashup.due) return;
    this.turning = mashup.turn().then(
      () => {},
      (error) => mashup.warn(`A generation failed, and what is in play goes on: ${(error as Error).message}`),
    );
    await this.turning;
    this.turning = undefined;
  }

  /** What is in play now, as a piece of five minutes with copies of its downloads. */
  save(path: string): Promise<void> {
    const { mashup } = this;
    const { scene, members } = mashup.conductor;
    if (members.length === 0) throw new InputError('Nothing is in play yet. Wait for the first sound.');
    const sounds = members.map(({ sound }) => sound);
    refuseOverwriting([path], [...sounds.map(({ sound }) => sound), this.setup.take ?? []].flat());
    return mashup.holding(async () => {
      const copies = new SafeCopies(path);
      const moved = new Map<string, string>();
      for (const { sound, found } of sounds) if (!found.own) moved.set(sound, await copies.keep(sound));
      const safe = mapSceneSounds(scene, (sound) => moved.get(sound) ?? sound);
      savePiece(path, standingPiece(mashup.heading, safe, SAVED_SECONDS));
    });
  }

  close(): Promise<void> {
    clearInterval(this.timer);
    return this.mashup.close();
  }

  private handOver(stage: Stage): void {
    const { key } = this.shift;
    this.shift = { key: key + 1, until: stage.time + SHIFT };
    stage.act({ kind: 'fire', clip: MASHUP_CLIP, gain: 1, rate: 1, key: key + 1 });
    if (key > 0) stage.act({ kind: 'release', key });
  }

  private follow(): void {
    const { stage, mashup } = this;
    if (!stage) return;
    const set = (address: string, value: number | Scene): void =>
      stage.act({ kind: 'set', clip: MASHUP_CLIP, address, value });
    const { radius } = mashup.heading;
    if (radius !== this.radius) set('listener/radius', (this.radius = radius));
    const { scene } = mashup.conductor;
    // Any change to what is in play brings a new ground.
    if (scene.sources[0] === this.scene?.sources[0]) return;
    stage.supply(mashup.shelf);
    set('scene', (this.scene = scene));
  }
}
