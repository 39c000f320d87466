import type { SoundEvent, SoundId } from '../../../core/events/sound-event';
import type { Insight } from '../../../core/generators/generator';
import { InputError } from '../../../core/input-error';
import type { StageAction } from '../../../core/stage/actions';
import { Fader } from '../../../core/stage/fader';
import { Performer } from '../../../core/stage/performer';
import type { TakeEntry } from '../../../core/stage/take';
import { onceEach } from '../../../core/text/wording';
import type { Frames, Gain, Seconds } from '../../../core/units';
import type { Voice } from '../../../native-audio/mixer/voice';
import { checkPlayable } from '../../render/survey';
import type { SoundFile } from '../../sound-files/sound-file';
import { SoundShelf } from '../../sounds/sound-shelf';
import type { House } from '../schedule/cast';
import { RemoteEars } from './remote-ears';
import { ShowCast } from './show-cast';
import type { FromBackstage, ShowScript, Supplies, ToBackstage } from './show-messages';

/** The most events that one clip makes for one block. */
const BUDGET = 256;
/** How much of each opening is kept to hand. */
const OPENING: Seconds = 0.1;

/** The mixing thread's way to the sounds' pages. */
export interface SoundSupply {
  learn(sound: SoundId, file: SoundFile): void;
  /** The live input has grown. Pages that were made before have silence where there is now sound. */
  lengthen(sound: SoundId, file: SoundFile): void;
  retire(sound: SoundId): void;
}

export interface ShowSetup {
  house: House;
  supply: SoundSupply;
  backstage(message: ToBackstage): void;
  fault(message: string): void;
}

/** A performance on the mixing thread. Its generators run here, a block ahead, so that an action is heard in the next. */
export class LiveShow {
  private readonly shelf = new SoundShelf();
  private readonly cast: ShowCast;
  private readonly ears: RemoteEars;
  private readonly performer: Performer;
  private readonly fader = new Fader();
  private readonly openings: Voice[];
  private readonly tell: (message: string) => void;
  private entries: TakeEntry[] = [];
  private waited: Frames = 0;
  private openingsDue: Frames = 0;

  constructor(
    private readonly script: ShowScript,
    private readonly setup: ShowSetup,
  ) {
    const { house, backstage } = setup;
    const { lookahead, sampleRate } = house.timing;
    this.tell = onceEach(setup.fault);
    this.supply(script);
    this.ears = new RemoteEars(backstage);
    const note = script.recorded ? (entry: TakeEntry): void => this.note(entry) : undefined;
    this.cast = new ShowCast(house, (event) => this.isPlayable(event), note);
    this.openings = script.openings
      .filter(({ sound }) => this.shelf.files.has(sound))
      .map((event) => house.venues.mixer.prepare(event));
    this.performer = new Performer(script.piece, {
      sounds: this.shelf,
      sink: this.cast,
      attended: script.staysOpen,
      ahead: lookahead / sampleRate,
      budget: BUDGET,
      end: script.seconds ?? Infinity,
      fault: this.tell,
      listen: ({ settings, recording }, origin) =>
        this.ears.open(settings, [recording, this.shelf.file(recording)], origin),
    });
  }

  get time(): Seconds {
    return this.cast.position / this.setup.house.timing.sampleRate;
  }

  get finished(): boolean {
    const { cast, script } = this;
    const mayGoOn = script.staysOpen && this.time < (script.seconds ?? Infinity);
    if (mayGoOn || !cast.begun || cast.hasWaiting || !this.performer.finished) return false;
    return cast.position >= cast.lastEnd + this.setup.house.venues.tail;
  }

  insights(): Record<string, Insight> {
    return this.performer.insights();
  }

  act(action: StageAction): void {
    this.performer.act(action);
    if (action.kind !== 'level') return;
    if (!this.fader.moving) this.note({ kind: 'level', time: this.time, gain: this.fader.gain });
    this.fader.moveTo(action.level);
  }

  supply({ sounds, corpora = [], retired = [] }: Supplies): void {
    const { shelf, setup } = this;
    for (const [name, corpus] of corpora) shelf.corpora.set(name, corpus);
    for (const [sound, file] of sounds) {
      shelf.files.set(sound, file);
      setup.supply.learn(sound, file);
    }
    for (const sound of retired) if (shelf.files.delete(sound)) setup.supply.retire(sound);
  }

  hear({ ear, heard, input }: FromBackstage): void {
    if (input) {
      this.shelf.files.set(...input);
      this.setup.supply.lengthen(...input);
    }
    this.ears.receive(ear, heard);
  }

  /** Gets the next block's voices ready, and gives where the fader is at that block's end. */
  advance(): Gain {
    const { cast, fader } = this;
    const { timing, venues } = this.setup.house;
    const until = (cast.position + timing.blockFrames) / timing.sampleRate;
    this.performer.advance(until);
    const warm = cast.begun && venues.clock < this.openingsDue ? true : this.fetchOpenings();
    if (!cast.begun) {
      if (!(cast.isReady() && warm) && (this.waited += timing.blockFrames) <= timing.patience) return fader.gain;
      cast.begin(venues.clock);
    }
    cast.admit();
    if (fader.moving) {
      this.note({ kind: 'level', time: until, gain: fader.advance(timing.blockFrames / timing.sampleRate) });
    }
    return fader.gain;
  }

  /** The block just mixed, which lasts `block`, has been faded out in `fade`, and every voice is being dropped. */
  silence(fade: Seconds, block: Seconds): void {
    this.note({ kind: 'silence', time: this.time - block, fade });
    this.performer.act({ kind: 'panic' });
    this.cast.forget();
  }

  /** Tells backstage the time, and what has been played. */
  report(): void {
    if (!this.cast.begun) return;
    this.setup.backstage({ kind: 'passage', passage: { time: this.time, entries: this.entries } });
    this.entries = [];
  }

  close(): void {
    this.report();
    this.cast.end(this.setup.house.venues.clock);
    this.setup.backstage({ kind: 'over' });
  }

  private note(entry: TakeEntry): void {
    if (this.script.recorded) this.entries.push(entry);
  }

  private fetchOpenings(): boolean {
    const { timing, venues } = this.setup.house;
    this.openingsDue = venues.clock + timing.round;
    return this.openings.filter((voice) => !voice.prefetch(0, OPENING * timing.sampleRate)).length === 0;
  }

  private isPlayable(event: SoundEvent): boolean {
    try {
      const file = this.shelf.find(event.sound);
      // The limit on a piece's length is none on a performance's.
      if (file) checkPlayable({ ...event, time: 0 }, file, this.setup.house.timing.sampleRate);
      return file !== undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.tell(error.message.replace('the event at 0 s', 'an event'));
      return false;
    }
  }
}
