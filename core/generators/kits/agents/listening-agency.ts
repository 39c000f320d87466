import type { Seconds } from '../../../base/units';
import { soundEvent } from '../../../events/sound-event';
import type { Heard, Hearing, ListeningWish } from '../../../sounds/listening/hearing';
import { recordedHearing } from '../../../sounds/listening/recorded-hearing';
import type { SoundCatalogue } from '../../../sounds/sound-catalogue';
import type { GeneratorContext } from '../../generator';
import { Agency } from './agency';
import { LiveCorpus } from './live-corpus';
import type { ListenerSettings } from './parameters';

export function rehearsalLength({ input, tail }: ListenerSettings, sounds: SoundCatalogue): Seconds {
  return sounds.duration(input) + tail;
}

export function listeningWish({ listening, input }: ListenerSettings): ListeningWish {
  return { settings: listening, recording: input };
}

/** Agents whose corpus is what they have heard, from the live input or else from a recording. */
export abstract class ListeningAgency<Settings extends ListenerSettings> extends Agency<Settings> {
  protected readonly heard = new LiveCorpus();
  protected instrumentIsPlaying = false;
  private hearing?: Hearing;

  constructor(
    settings: Settings,
    protected readonly context: GeneratorContext,
  ) {
    super(settings);
    this.hearing = context.hearing;
    if (!context.hearing && settings.dry > 0) {
      this.launch(soundEvent({ time: 0, sound: settings.input, gain: settings.dry }));
    }
  }

  protected abstract get isRecording(): boolean;

  protected override listen(until: Seconds): Heard | undefined {
    const { input, listening, memory } = this.settings;
    this.hearing ??= recordedHearing(this.context.sounds.reader(input), input, listening, this.now);
    const heard = this.hearing.next(until);
    if (heard?.kind === 'sound') {
      if (this.isRecording) this.heard.add(heard.entry, memory);
    } else if (heard) {
      this.instrumentIsPlaying = heard.kind === 'playing';
    }
    return heard;
  }

  protected changed(address: string): void {
    if (this.context.hearing || !(address === 'input' || address.startsWith('listening/'))) return;
    // The recording is heard afresh from here on.
    this.hearing = undefined;
    this.instrumentIsPlaying = false;
  }
}
