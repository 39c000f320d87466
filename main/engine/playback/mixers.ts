import type { Frames } from '../../../core/base/units';
import { createSpatialiser, type SpatialiserRecipe } from '../../../core/space/recipe';
import type { Loan } from '../../../native-audio/kernels/heap';
import type { Master } from '../../../native-audio/master/master';
import { Mixer, type MixerSetup } from '../../../native-audio/mixer/mixer';
import { stagesHistory } from '../../../native-audio/mixer/output-stage';

interface VenueMixer extends Loan<Mixer> {
  /** How long its filters ring, and the frame until which they may still be doing so. */
  tail: Frames;
  heardUntil: Frames;
}

/** The mixer for the present layout and method, and those before it whose voices have not all moved over yet. */
export class Mixers {
  /** The frame that the next block begins at. */
  clock: Frames = 0;
  /** The present one comes first. */
  private readonly mixers: VenueMixer[] = [];

  constructor(
    private readonly setup: Omit<MixerSetup, 'spatialiser'>,
    private recipe: SpatialiserRecipe,
  ) {
    this.change(recipe);
    this.mixer.rooms.rehearse();
  }

  get mixer(): Mixer {
    return this.mixers[0].value;
  }

  get tail(): Frames {
    return this.mixers[0].tail;
  }

  get silent(): boolean {
    return this.mixers.every(({ value, heardUntil }) => value.idle && heardUntil <= this.clock);
  }

  change(recipe: SpatialiserRecipe): void {
    const spatialiser = createSpatialiser((this.recipe = recipe));
    const loan = this.setup.processor.heap.lend(() => new Mixer({ ...this.setup, spatialiser }));
    this.mixers.unshift({ ...loan, tail: stagesHistory(spatialiser.stages), heardUntil: 0 });
  }

  /** Drops every voice, and whatever the rooms and filters hold. */
  silence(): void {
    for (const venue of this.mixers.splice(0)) {
      venue.value.rooms.silence();
      venue.giveBack();
    }
    this.change(this.recipe);
  }

  /** Adds the next block to the master's. A mixer that has fallen silent costs nothing. */
  mixInto(master: Master): void {
    const { mixers, clock } = this;
    const { blockFrames } = this.setup;
    for (let i = mixers.length - 1; i >= 0; i--) {
      const venue = mixers[i];
      if (!venue.value.idle) venue.heardUntil = clock + blockFrames + venue.tail;
      if (clock < venue.heardUntil) {
        venue.value.clock = clock;
        venue.value.mix(blockFrames);
        master.add(venue.value.output);
      } else if (i > 0) mixers.splice(i, 1)[0].giveBack();
    }
    this.clock += blockFrames;
  }
}
