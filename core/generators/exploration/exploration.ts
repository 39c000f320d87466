import { eitherWay } from '../../base/random/draws';
import { createRandom, type Random } from '../../base/random/random';
import type { Seconds } from '../../base/units';
import type { CorpusEntry } from '../../sounds/corpus/corpus';
import { wrapAzimuth } from '../../space/coordinates';
import type { GeneratorContext, GeneratorDefinition } from '../generator';
import { scatteredRate } from '../kits/agents/group-events';
import { corpusInsight, hundredths, placesOf, shown, type AgentsInsight } from '../kits/agents/insight';
import { ListeningAgency, listeningWish, rehearsalLength } from '../kits/agents/listening-agency';
import { launchChance, Triggering } from '../kits/agents/triggering';
import { chooseMember } from '../kits/fuzzy/probability-table';
import type { Degree } from '../kits/fuzzy/sets';
import { PitchSelector } from '../kits/pitches/pitch-selector';
import { masterSet } from './membership';
import { CHANNEL_NAMES, EXPLORATION_PARAMETERS, type ExplorationSettings } from './parameters';

interface Voice {
  selector: PitchSelector;
  entry?: CorpusEntry;
  end: Seconds;
}

class Exploration extends ListeningAgency<ExplorationSettings> {
  private readonly random: Random;
  private readonly triggering: Triggering;
  private readonly voices: Voice[];

  constructor(settings: ExplorationSettings, context: GeneratorContext) {
    super(settings, context);
    const random = (this.random = createRandom(context.seed, 'choice'));
    this.triggering = new Triggering(CHANNEL_NAMES.length, createRandom(context.seed, 'coin'));
    this.voices = CHANNEL_NAMES.map(() => ({ selector: new PitchSelector(random), end: 0 }));
    this.heard.limit(settings.limit, settings.memory);
  }

  protected get isRecording(): boolean {
    return this.settings.record;
  }

  protected override changed(address: string): void {
    super.changed(address);
    this.heard.limit(this.settings.limit, this.settings.memory);
  }

  protected plan(): Seconds {
    return this.triggering.plan(this.now, this.settings.wait, (agent) => this.chanceOf(agent, this.now));
  }

  protected act(): void {
    const { now, settings, random } = this;
    const agent = this.triggering.winner(now);
    if (agent === undefined) return;
    const [channel, voice] = [settings[CHANNEL_NAMES[agent]], this.voices[agent]];
    const { attack, release, elevation, distance, spread, gain, filter } = channel;
    const entry = this.heard.corpus.entries[chooseMember(this.tableOf(agent), random) ?? 0];
    const { sound, offset, length } = entry;
    const rate = scatteredRate(settings, { ...channel, entry }, voice.selector, random);
    const azimuth = wrapAzimuth(channel.azimuth + channel.width * eitherWay(random));
    this.launch({
      ...{ time: now, sound, offset, length, rate, gain, attack, release, azimuth, elevation, distance, spread },
      ...(filter.type !== 'off' && { filter: { ...filter, type: filter.type } }),
    });
    voice.entry = entry;
    voice.end = now + length / rate;
    this.triggering.occupy(agent, voice.end);
  }

  protected insightAt(time: Seconds): AgentsInsight {
    const { corpus, count, admitted } = this.heard;
    const { spacing } = this.settings;
    const within = shown(corpus.entries.map((_, index) => Number(index < admitted))).filter(Boolean).length;
    return {
      time,
      corpus: corpusInsight(corpus, spacing),
      input: { playing: this.instrumentIsPlaying, count, admitted: within },
      agents: this.voices.map(({ entry, end }, agent) => {
        const index = entry && end > time ? corpus.entries.indexOf(entry) : -1;
        return {
          sound: index < 0 ? null : placesOf(corpus, index, spacing),
          chance: hundredths(this.chanceOf(agent, time)),
          table: shown(this.tableOf(agent)),
        };
      }),
    };
  }

  private tableOf(agent: number): Float64Array {
    const { heard, settings } = this;
    return masterSet(heard.corpus, heard.admitted, settings[CHANNEL_NAMES[agent]], settings.spacing);
  }

  private chanceOf(agent: number, time: Seconds): Degree {
    const { pause, density, softness, duck } = this.settings;
    const { on, chance } = this.settings[CHANNEL_NAMES[agent]];
    if (pause || !on || this.heard.admitted === 0) return 0;
    const sounding = this.voices.filter(({ end }) => end > time).length;
    return launchChance({ chance, density, softness, duck }, sounding, this.instrumentIsPlaying);
  }
}

/** Richard Garrett's Exploration patch (2017, 2.1 and C.1 to C.6): four agents accompany a player with their sounds. */
export const EXPLORATION: GeneratorDefinition<typeof EXPLORATION_PARAMETERS> = {
  name: 'exploration',
  label: 'Exploration',
  manual: 'agents',
  parameters: EXPLORATION_PARAMETERS,
  listening: listeningWish,
  check: () => {},
  endless: () => true,
  usualLength: rehearsalLength,
  start: (settings, context) => new Exploration(settings, context),
};
