import { InputError } from '../../../core/base/input-error';
import { toGain } from '../../../core/base/units';
import { soundEvent } from '../../../core/events/sound-event';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import type { Speaker } from '../../../core/space/layout';
import { BURST_LENGTH } from '../../../native-audio/master/noise-burst';
import type { SoundOutput } from '../output/sound-output';
import type { Workbench } from '../workbench';
import { playablePiece } from './playable-piece';

const PAUSE_MS = 250;
/** While monitoring there is no channel to test, so this noise comes from the loudspeaker's direction. */
const STAND_IN = {
  sound: 'palette:breath',
  offset: 0.5,
  length: BURST_LENGTH,
  gain: toGain(-12),
  attack: 0.02,
  release: 0.02,
};

/** The noise that finds the loudspeakers, and their solos. */
export class SpeakerTest {
  private walking = false;
  private sounding: number | null = null;
  private solo: number[] = [];
  private timer: NodeJS.Timeout | undefined;
  private speakerCount: number;

  constructor(
    private readonly bench: Workbench,
    private readonly output: SoundOutput,
    private readonly onSolo: () => void,
  ) {
    this.speakerCount = this.speakers.length;
    this.publish();
    bench.watch(() => {
      // The indices would now mean other loudspeakers.
      if (this.speakers.length !== this.speakerCount) this.setSolo([]);
      this.speakerCount = this.speakers.length;
    });
  }

  private get speakers(): Speaker[] {
    return this.bench.work.layout.speakers;
  }

  /** The channels that a solo silences. While monitoring, it is part of the venue instead. */
  get silenced(): number[] {
    const kept = this.solo.map((index) => this.speakers[index]?.channel);
    if (kept.length === 0 || this.output.venue?.monitoring) return [];
    return this.speakers.map(({ channel }) => channel).filter((channel) => !kept.includes(channel));
  }

  setSolo(indices: number[]): void {
    this.solo = [...new Set(indices)].filter((index) => this.speakers[index]?.imaginary === false);
    this.publish();
    this.output.followVenue();
    this.onSolo();
  }

  burst(index: number): void {
    const speaker = this.speakers[index] as Speaker | undefined;
    if (!speaker) throw new InputError('That loudspeaker is no longer in the layout.');
    if (speaker.imaginary) throw new InputError('An imaginary loudspeaker has no channel to test.');
    if (speaker.muted) throw new InputError('That loudspeaker is muted.');
    this.walking = false;
    this.sound(index);
  }

  walk(): void {
    this.walking = true;
    this.step(null);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.walking = false;
    this.sounding = null;
    this.publish();
  }

  /** Round and round in order of channel, past those that could not be heard. */
  private step(last: number | null): void {
    const { speakers, solo } = this;
    const order = [...speakers.keys()]
      .filter((i) => !speakers[i].imaginary && !speakers[i].muted && (solo.length === 0 || solo.includes(i)))
      .sort((a, b) => speakers[a].channel - speakers[b].channel);
    if (order.length === 0) this.stop();
    else this.sound(order[(order.indexOf(last ?? -1) + 1) % order.length]);
  }

  private sound(index: number): void {
    clearTimeout(this.timer);
    this.sounding = index;
    this.publish();
    const timer = setTimeout(() => (this.walking ? this.step(index) : this.stop()), 1000 * BURST_LENGTH + PAUSE_MS);
    this.timer = timer;
    const { channel, trim, azimuth, elevation } = this.speakers[index];
    if (!this.output.venue?.monitoring) return this.output.engine?.burst(channel, trim);
    const piece = pieceOfEvents('', [soundEvent({ ...STAND_IN, time: 0, azimuth, elevation })]);
    void this.bench.sounds.look(STAND_IN.sound).then(() => {
      if (this.sounding === index) this.output.engine?.play('test', playablePiece(this.bench, piece));
    });
  }

  private publish(): void {
    this.bench.publish({ speakerTest: { walking: this.walking, sounding: this.sounding, solo: this.solo } });
  }
}
