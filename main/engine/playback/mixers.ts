import type { Frames, Gain } from '../../../core/base/units';
import type { Mix } from '../../../core/piece/mix/mix';
import { FittedPanner, type Fit } from '../../../core/space/fit';
import { createSpatialiser, type SpatialiserRecipe } from '../../../core/space/recipe';
import type { Spatialiser } from '../../../core/space/spatialiser';
import type { Loan } from '../../../native-audio/kernels/heap';
import { type Master } from '../../../native-audio/master/master';
import { Mixer, type MixerSetup } from '../../../native-audio/mixer/mixer';
import { stagesHistory } from '../../../native-audio/mixer/output-stage';

interface HeldMixer extends Loan<Mixer> {
  /** How long its filters ring, and the frame until which they may still be doing so. */
  tail: Frames;
  heardUntil: Frames;
  level: Gain;
}

/** What a cue of a set does to all of its piece, rooms and reflections too. */
export interface MixerTrim {
  level: Gain;
  fit?: Fit;
}

/** Whatever has no mix of its own plays on one mixer. */
export const NO_MIX = '';

/** The players of the open piece and of a performance, whose strips are the ones that are metered. */
export const PIECE_PLAYER = 'piece';
export const STAGE_PLAYER = 'stage';

/**
 * A mixer for each player that has a mix, on the present layout and method, and those of earlier layouts whose voices
 * have not all moved over yet.
 */
export class Mixers {
  /** The frame that the next block begins at. */
  clock: Frames = 0;
  /** How long the present layout's filters ring. */
  tail: Frames = 0;
  private readonly all: HeldMixer[] = [];
  private readonly present = new Map<string, HeldMixer>();
  private readonly mixes = new Map<string, { mix: Mix; origin: Frames }>();
  private readonly trims = new Map<string, MixerTrim>();
  private spatialiser: Spatialiser;

  constructor(
    private readonly setup: Omit<MixerSetup, 'spatialiser'>,
    recipe: SpatialiserRecipe,
  ) {
    this.spatialiser = this.change(recipe);
    this.mixerFor(NO_MIX).rooms.rehearse();
  }

  get silent(): boolean {
    return this.all.every(({ value, heardUntil }) => value.idle && heardUntil <= this.clock);
  }

  mixerFor(owner: string): Mixer {
    const known = this.present.get(owner);
    if (known) return known.value;
    const { tail } = this;
    const { level = 1, fit } = this.trims.get(owner) ?? {};
    const { panner } = this.spatialiser;
    const spatialiser = { ...this.spatialiser, panner: fit ? new FittedPanner(panner, fit) : panner };
    const meters = owner === PIECE_PLAYER || owner.startsWith(STAGE_PLAYER) ? this.setup.meters : undefined;
    const held = {
      ...this.setup.processor.heap.lend(() => new Mixer({ ...this.setup, spatialiser, meters })),
      tail,
      heardUntil: 0,
      level,
    };
    this.present.set(owner, held);
    this.all.push(held);
    const { mix = { tracks: [] }, origin = 0 } = this.mixes.get(owner) ?? {};
    if (owner !== NO_MIX) held.value.follow(mix, origin);
    return held.value;
  }

  /** `origin` is the frame at which the piece's time is 0. */
  follow(owner: string, mix: Mix, origin: Frames, glides = true): void {
    this.mixes.set(owner, { mix, origin });
    this.mixerFor(owner).follow(mix, origin, glides);
  }

  /** Builds an owner's mixer ahead of its first sound. */
  reserve(owner: string, trim: MixerTrim): void {
    this.trims.set(owner, trim);
    this.mixerFor(owner);
  }

  /** For an owner that will play no more. Its mixer is freed once it has fallen silent. */
  retire(owner: string): void {
    for (const byOwner of [this.present, this.mixes, this.trims]) byOwner.delete(owner);
  }

  isSilent(owner: string): boolean {
    const held = this.present.get(owner);
    return !held || (held.value.idle && held.heardUntil <= this.clock);
  }

  change(recipe: SpatialiserRecipe): Spatialiser {
    this.spatialiser = createSpatialiser(recipe);
    this.tail = stagesHistory(this.spatialiser.stages);
    this.setup.meters?.setVenue(this.spatialiser);
    this.present.clear();
    return this.spatialiser;
  }

  /** Drops every voice, and whatever the rooms and filters hold. */
  silence(): void {
    for (const held of this.all.splice(0)) this.free(held);
    this.present.clear();
  }

  /** Adds the next block to the master's. A mixer that has fallen silent costs nothing. */
  mixInto(master: Master): void {
    const { all, clock } = this;
    const { blockFrames } = this.setup;
    this.setup.meters?.beginBlock();
    let kept = 0;
    for (const held of all) {
      if (!held.value.idle) held.heardUntil = clock + blockFrames + held.tail;
      if (clock < held.heardUntil) {
        held.value.clock = clock;
        held.value.mix(blockFrames);
        master.add(held.value.output, 0, held.level);
      }
      if (clock < held.heardUntil || this.isPresent(held)) all[kept++] = held;
      else this.free(held);
    }
    all.length = kept;
    this.clock += blockFrames;
  }

  private isPresent(held: HeldMixer): boolean {
    for (const each of this.present.values()) if (each === held) return true;
    return false;
  }

  private free(held: HeldMixer): void {
    held.value.release();
    held.giveBack();
  }
}
