import type { Seconds } from '../../base/units';
import type { Corpus } from '../../sounds/corpus/corpus';
import type { SoundCatalogue } from '../../sounds/sound-catalogue';
import type { ControlChange, GeneratorContext, GeneratorDefinition } from '../generator';
import { Agency } from '../kits/agents/agency';
import { GroupAgents } from '../kits/agents/group-agents';
import { corpusInsight, type AgentsInsight } from '../kits/agents/insight';
import { HARVESTER_AGENTS, HARVESTER_PARAMETERS, type HarvesterSettings } from './parameters';

const USUAL_LENGTH: Seconds = 60;

class Harvester extends Agency<HarvesterSettings> {
  private readonly agents: GroupAgents;
  private readonly sounds: SoundCatalogue;
  private corpus: Corpus;
  private lastStart = -Infinity;

  constructor(settings: HarvesterSettings, { seed, sounds }: GeneratorContext) {
    super(settings);
    this.agents = new GroupAgents(HARVESTER_AGENTS, seed);
    this.sounds = sounds;
    this.corpus = sounds.corpus(settings.corpus);
    // This sorts the corpus by every descriptor, for which the first step on stage would have no time.
    corpusInsight(this.corpus, settings.spacing);
  }

  override control(change: ControlChange): void {
    if (change.address === 'corpus') this.sounds.corpus(change.value as string);
    super.control(change);
  }

  protected changed(address: string): void {
    if (address === 'corpus') this.corpus = this.sounds.corpus(this.settings.corpus);
  }

  protected plan(): Seconds {
    const { pause, density, pace } = this.settings;
    if (pause || density === 0) return Infinity;
    const ends = this.agents.sounding(this.now).map(({ end }) => end);
    const room = ends.sort((a, b) => b - a)[density - 1] ?? this.now;
    return Math.max(room, this.lastStart + pace);
  }

  protected act(): void {
    const { agents, now, settings } = this;
    const busy = agents.sounding(now).map((group) => group.agent);
    let agent = 0;
    while (busy.includes(agent)) agent++;
    const request = { events: [settings.events.from, settings.events.to], biases: {} } as const;
    for (const event of agents.begin(agent, now, request, this.corpus, settings).events) this.launch(event);
    this.lastStart = now;
  }

  protected insightAt(time: Seconds): AgentsInsight {
    return this.agents.insight(time, this.corpus, this.settings);
  }
}

/** Richard Garrett's Harvester (2017, 6.1.1): twelve agents improvise sound-groups from a corpus. */
export const HARVESTER: GeneratorDefinition<typeof HARVESTER_PARAMETERS> = {
  name: 'harvester',
  label: 'Harvester',
  manual: 'agents',
  parameters: HARVESTER_PARAMETERS,
  check: () => {},
  endless: () => true,
  usualLength: () => USUAL_LENGTH,
  start: (settings, context) => new Harvester(settings, context),
};
