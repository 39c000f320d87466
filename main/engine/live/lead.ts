import type { Frames, Seconds } from '../../../core/base/units';
import type { Player } from '../playback/player';
import { Run } from '../playback/run';
import type { MixContext } from '../playback/voice-list';
import type { Feed } from './feed';

/** After an edit, the mix keeps close to what is heard for this long, since more are likely to follow. */
const EDITING: Seconds = 1;

/** How far the mix runs ahead of what is heard, and the way back when somebody changes what has been mixed. */
export class Lead {
  /** On the mixer's clock. What was mixed before the first cannot be mixed again. */
  private steadyFrom: Frames = 0;
  private editingUntil: Frames = 0;

  constructor(
    private readonly context: MixContext,
    private readonly feed: Feed,
    private readonly players: ReadonlyMap<string, Player>,
  ) {}

  /** Whether the players could be mixed one more block ahead. */
  get mayGrow(): boolean {
    const { timing, mixers } = this.context;
    if (this.players.size === 0 || mixers.clock < this.editingUntil) return false;
    return (
      (this.feed.queued - 2) * timing.blockFrames < timing.lead &&
      [...this.players.values()].every((player) => player.mayRunAhead)
    );
  }

  noteEdit(): void {
    const { timing, mixers } = this.context;
    this.editingUntil = mixers.clock + EDITING * timing.sampleRate;
  }

  /** Something has begun or ended, which going back would not undo. */
  noteChange(): void {
    this.steadyFrom = this.context.mixers.clock + this.context.timing.fade;
  }

  /**
   * Takes the mix back to just after what is heard, as far as it can. It gives the number of blocks that are then to be
   * mixed and thrown away, to fill the layout's filters with what came before.
   */
  rewind(): number {
    const { timing, mixers, voiceLists } = this.context;
    const settling = Math.ceil(mixers.tail / timing.blockFrames);
    const steadyFrom = Math.max(this.steadyFrom, ...[...this.players.values()].map((player) => player.steadyFrom));
    const steady = Math.floor((mixers.clock - steadyFrom) / timing.blockFrames);
    const blocks = Math.min(this.feed.replaceable, steady - settling);
    if (blocks <= 0) return 0;
    const frames = (blocks + settling) * timing.blockFrames;
    const runs = [...voiceLists.values()].filter((list) => list instanceof Run).filter((run) => run.begun);
    if (!runs.every((run) => run.canRewind(frames))) return 0;
    for (const run of runs) run.rewind(frames);
    this.feed.goBack(blocks);
    this.noteChange();
    return settling;
  }
}
