/** An installation on the real performer, with a clock that runs as fast as it can. */
import { existsSync } from 'node:fs';
import type { Seconds } from '../../core/base/units';
import { eventDuration, type SoundEvent, type SoundId } from '../../core/events/sound-event';
import type { StageAction } from '../../core/performance/actions';
import { withControl } from '../../core/performance/check-action';
import { Performer } from '../../core/performance/performer';
import type { Piece } from '../../core/piece/piece';
import { Installation, type InstallationSetup, type Stage } from '../../main/composers/mashup/running/installation';
import { SoundShelf } from '../../main/material/sounds/sound-shelf';

export class SimulatedStage implements Stage {
  time: Seconds = 0;
  /** The longest time in which no event was sounding. */
  longestGap: Seconds = 0;
  readonly shelf = new SoundShelf();
  onAction: (action: StageAction) => void = () => {};
  private readonly performer: Performer;
  private readonly ends = new Map<SoundId, Seconds>();
  private soundsUntil: Seconds = 0;

  static async open(
    setup: InstallationSetup,
    onAction?: (action: StageAction, stage: SimulatedStage) => void,
  ): Promise<SimulatedStage> {
    const clock = { stage: { time: 0 } };
    const installation = await Installation.open({ ...setup, now: () => clock.stage.time });
    const { piece, shelf } = await installation.plan();
    const stage = (clock.stage = new SimulatedStage(installation, piece));
    stage.onAction = (action) => onAction?.(action, stage);
    stage.supply(shelf);
    installation.begin(stage, false);
    return stage;
  }

  private constructor(
    readonly installation: Installation,
    readonly piece: Piece,
  ) {
    const sink = {
      play: (_: string, events: SoundEvent[]) => events.forEach(this.hear),
      steer() {},
      reshape() {},
      cut() {},
    };
    function fault(message: string): never {
      throw new Error(message);
    }
    this.performer = new Performer(piece, {
      sounds: this.shelf,
      sink,
      ahead: 0,
      budget: 1e6,
      end: Infinity,
      fault,
    });
  }

  act(action: StageAction): void {
    if (action.kind === 'set') withControl(this.piece.clips[0], action.address, action.value);
    this.onAction(action);
    this.performer.act(action);
  }

  supply({ files }: SoundShelf): void {
    for (const [sound, file] of files) this.shelf.files.set(sound, file);
  }

  retire(sounds: SoundId[]): void {
    for (const sound of sounds) {
      if ((this.ends.get(sound) ?? 0) > this.time) throw new Error(`${sound} was retired while it sounded.`);
      if (!existsSync(this.shelf.file(sound).path)) throw new Error(`${sound} was deleted before it was retired.`);
      this.shelf.files.delete(sound);
      this.ends.delete(sound);
    }
  }

  async runUntil(end: Seconds, step: Seconds = 1): Promise<void> {
    while (this.time < end) {
      await this.installation.tick();
      this.performer.advance((this.time += step));
      this.longestGap = Math.max(this.longestGap, this.time - this.soundsUntil);
    }
  }

  private readonly hear = (event: SoundEvent): void => {
    const end = event.time + eventDuration(event, this.shelf.duration(event.sound));
    this.longestGap = Math.max(this.longestGap, event.time - this.soundsUntil);
    this.soundsUntil = Math.max(this.soundsUntil, end);
    this.ends.set(event.sound, Math.max(this.ends.get(event.sound) ?? 0, end));
  };
}
