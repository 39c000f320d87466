import { InputError } from '../../../core/base/input-error';
import { onceEach } from '../../../core/base/text/wording';
import type { Frames, Gain, Seconds } from '../../../core/base/units';
import type { SoundEvent, SoundId } from '../../../core/events/sound-event';
import type { Insight } from '../../../core/generators/generator';
import type { StageAction } from '../../../core/performance/actions';
import { Fader } from '../../../core/performance/fader';
import { Performer } from '../../../core/performance/performer';
import type { Playing } from '../../../core/performance/playing';
import type { TakeEntry } from '../../../core/performance/take';
import type { TransportState } from '../../../core/performance/transport';
import type { Voice } from '../../../native-audio/mixer/voice';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { SoundShelf } from '../../material/sounds/sound-shelf';
import { checkPlayable } from '../offline/survey';
import { NO_MIX } from '../playback/mixers';
import type { MixContext } from '../playback/voice-list';
import type { FromRecorder, PerformanceScript, Supplies, ToRecorder } from './messages';
import { PerformanceVoices } from './performance-voices';
import { RemoteEars } from './remote-ears';

/** The most events that one clip makes for one block. */
const BUDGET = 256;
/** The share of a block's time in which clips run through what lies before their start. */
const HIDDEN_SHARE = 1 / 3;
/** How much of each opening is kept to hand. */
const OPENING: Seconds = 0.1;

/** The mixing thread's way to the sounds' pages. */
export interface SoundSupply {
  learn(sound: SoundId, file: SoundFile): void;
  /** The live input has grown. Pages that were made before have silence where there is now sound. */
  lengthen(sound: SoundId, file: SoundFile): void;
  retire(sound: SoundId): void;
}

export interface PerformanceMixSetup {
  context: MixContext;
  supply: SoundSupply;
  /** Without one, it has a shelf of its own. */
  shelf?: SoundShelf;
  recorder(message: ToRecorder): void;
  fault(message: string): void;
}

export function shelve({ sounds, corpora = [], retired = [] }: Supplies, shelf: SoundShelf, supply: SoundSupply): void {
  for (const [name, corpus] of corpora) shelf.corpora.set(name, corpus);
  for (const [sound, file] of sounds) {
    shelf.files.set(sound, file);
    supply.learn(sound, file);
  }
  for (const sound of retired) if (shelf.files.delete(sound)) supply.retire(sound);
}

/** A performance on the mixing thread. Its generators run here, a block ahead, so that an action is heard in the next. */
export class PerformanceMix {
  private readonly shelf: SoundShelf;
  readonly voices: PerformanceVoices;
  private readonly ears: RemoteEars;
  private readonly performer: Performer;
  private readonly fader = new Fader();
  private readonly openings: Voice[];
  private readonly tell: (message: string) => void;
  private entries: TakeEntry[] = [];
  /** When this block has no more time for events that a trim hides, in the system's milliseconds. */
  private deadline = 0;
  private readonly playings: Playing[] = [];
  private waited: Frames = 0;
  private openingsDue: Frames = 0;

  constructor(
    private readonly script: PerformanceScript,
    private readonly setup: PerformanceMixSetup,
  ) {
    const { context, recorder } = setup;
    const { lookahead, sampleRate } = context.timing;
    this.tell = onceEach(setup.fault);
    this.shelf = setup.shelf ?? new SoundShelf();
    this.supply(script);
    this.ears = new RemoteEars(recorder);
    const note = script.recorded ? (entry: TakeEntry): void => this.note(entry) : undefined;
    this.voices = new PerformanceVoices(
      context,
      script.piece,
      this.shelf,
      (event) => this.isPlayable(event),
      note,
      script.cue?.player,
    );
    this.openings = script.openings
      .filter(({ sound }) => this.shelf.files.has(sound))
      .map((event) => context.mixers.mixerFor(NO_MIX).prepare(event));
    this.performer = new Performer(script.piece, {
      sounds: this.shelf,
      sink: this.voices,
      attended: script.staysOpen || script.hasInput,
      ahead: lookahead / sampleRate,
      budget: BUDGET,
      hasTime: () => performance.now() < this.deadline,
      from: script.from,
      remix: (mix, gesture) => this.voices.remix(mix, gesture),
      note,
      keep: note && ((playing) => this.playings.push(playing)),
      end: script.seconds ?? Infinity,
      fault: this.tell,
      listen: ({ settings, recording }, origin) =>
        this.ears.open(settings, [recording, this.shelf.file(recording)], origin),
    });
  }

  get time(): Seconds {
    return this.voices.position / this.setup.context.timing.sampleRate;
  }

  get transport(): TransportState {
    return this.performer.transport;
  }

  get finished(): boolean {
    const { voices, script } = this;
    const mayGoOn = script.staysOpen && this.time < (script.seconds ?? Infinity);
    if (mayGoOn || !voices.begun || voices.hasWaiting || !this.performer.finished) return false;
    return voices.position >= voices.lastEnd + this.setup.context.mixers.tail;
  }

  /** The last event so far has died, and no more will come unless the performer acts. */
  get playedOut(): boolean {
    return this.performer.finished && !this.voices.hasWaiting && this.voices.scheduled.length === 0;
  }

  get playing(): string[] {
    return this.performer.playing;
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

  supply(supplies: Supplies): void {
    shelve(supplies, this.shelf, this.setup.supply);
  }

  hear({ ear, heard, input }: FromRecorder): void {
    if (input) {
      this.shelf.files.set(...input);
      this.setup.supply.lengthen(...input);
    }
    this.ears.receive(ear, heard);
  }

  /** Before it begins. */
  setFader(level: Gain): void {
    this.fader.moveTo((this.fader.gain = level));
    if (level !== 1) this.note({ kind: 'level', time: 0, gain: level });
  }

  /** In place of `advance`, it gets the first block ready and does not begin. True if it could begin at once. */
  standBy(): boolean {
    const { blockFrames, sampleRate } = this.setup.context.timing;
    if (!this.prepare()) return false;
    this.performer.advance(blockFrames / sampleRate);
    const warm = this.fetchOpenings();
    return this.voices.isReady() && warm;
  }

  /** No more events come. Those that sound play out. */
  stopClips(): void {
    this.performer.act({ kind: 'panic' });
  }

  /** Gets the next block's voices ready, and gives where the fader is at that block's end. */
  advance(): Gain {
    const { voices, fader } = this;
    const { timing, mixers } = this.setup.context;
    const until = (voices.position + timing.blockFrames) / timing.sampleRate;
    if (!this.prepare() && !voices.begun) return fader.gain;
    this.performer.advance(until);
    const warm = voices.begun && mixers.clock < this.openingsDue ? true : this.fetchOpenings();
    if (!voices.begun) {
      if (!(voices.isReady() && warm) && (this.waited += timing.blockFrames) <= timing.patience) return fader.gain;
      voices.begin(mixers.clock);
    }
    voices.admit();
    if (fader.moving) {
      this.note({ kind: 'level', time: until, gain: fader.advance(timing.blockFrames / timing.sampleRate) });
    }
    return fader.gain;
  }

  /** The block just mixed, which lasts `block`, has been faded out in `fade`, and every voice is being dropped. */
  silence(fade: Seconds, block: Seconds): void {
    this.note({ kind: 'silence', time: this.time - block, fade });
    this.stopClips();
    this.voices.forget();
  }

  /** Tells the recorder the time, and what has been played. */
  report(): void {
    if (!this.voices.begun) return;
    this.setup.recorder({
      kind: 'passage',
      passage: { time: this.time, entries: this.entries, playings: this.playings.splice(0) },
    });
    this.entries = [];
  }

  close(): void {
    this.performer.close();
    this.report();
    this.voices.end(this.setup.context.mixers.clock);
    this.setup.recorder({ kind: 'over' });
  }

  private note(entry: TakeEntry): void {
    if (this.script.recorded) this.entries.push(entry);
  }

  /** Once a block. True if the timeline can run. */
  private prepare(): boolean {
    const { blockFrames, sampleRate } = this.setup.context.timing;
    this.deadline = performance.now() + (1000 * HIDDEN_SHARE * blockFrames) / sampleRate;
    return this.performer.prepare();
  }

  private fetchOpenings(): boolean {
    const { timing, mixers } = this.setup.context;
    this.openingsDue = mixers.clock + timing.round;
    return this.openings.filter((voice) => !voice.prefetch(0, OPENING * timing.sampleRate)).length === 0;
  }

  private isPlayable(event: SoundEvent): boolean {
    try {
      const file = this.shelf.find(event.sound);
      // The limit on a piece's length is none on a performance's.
      if (file) checkPlayable({ ...event, time: 0 }, file, this.setup.context.timing.sampleRate);
      return file !== undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.tell(error.message.replace('the event at 0 s', 'an event'));
      return false;
    }
  }
}
