import { createRandom, type Random } from '../../base/random/random';
import { clamp, type Seconds } from '../../base/units';
import type { GeneratorContext, GeneratorDefinition } from '../generator';
import { GroupAgents, type GroupRequest } from '../kits/agents/group-agents';
import { hundredths, type AgentsInsight } from '../kits/agents/insight';
import { ListeningAgency, listeningWish, rehearsalLength } from '../kits/agents/listening-agency';
import { launchChance, Triggering } from '../kits/agents/triggering';
import { chooseMember } from '../kits/fuzzy/probability-table';
import type { Degree } from '../kits/fuzzy/sets';
import { GUITAR_PARAMETERS, type GuitarSettings } from './parameters';
import { GUITAR_AGENTS, sceneLabel, type Scene } from './score';

const SHORTEST_SCENE: Seconds = 1;

class GuitarPiece extends ListeningAgency<GuitarSettings> {
  private readonly agents: GroupAgents;
  private readonly triggering: Triggering;
  private readonly random: Random;
  /** From 0. */
  private index = 0;
  private sceneStart: Seconds = 0;
  private unattended: boolean;

  constructor(settings: GuitarSettings, context: GeneratorContext) {
    super(settings, context);
    this.agents = new GroupAgents(GUITAR_AGENTS, context.seed);
    this.triggering = new Triggering(GUITAR_AGENTS, createRandom(context.seed, 'coin'));
    this.random = createRandom(context.seed, 'actions');
    this.unattended = !context.attended;
    this.goTo(settings.scene - 1);
  }

  trigger(time: Seconds, name: string): void {
    this.at(time, () => this.step(this.index + (name === 'next' ? 1 : -1)));
  }

  protected get isRecording(): boolean {
    return this.scene.record;
  }

  protected override changed(address: string): void {
    super.changed(address);
    if (address === 'scene') this.step(this.settings.scene - 1);
    this.index = Math.min(this.index, this.settings.score.scenes.length - 1);
  }

  protected plan(): Seconds {
    const chance = this.chanceAt(this.now);
    const turn = this.triggering.plan(this.now, this.settings.wait, () => chance);
    return Math.min(turn, Math.max(this.now, this.sceneEnd()));
  }

  protected act(): void {
    const { now, settings, triggering } = this;
    if (now >= this.sceneEnd()) return this.goTo((this.index + 1) % settings.score.scenes.length);
    const agent = triggering.winner(now);
    if (agent === undefined) return;
    const request = this.request();
    if (Math.max(...request.events) === 0) return triggering.occupy(agent, now + settings.rest);
    const sized = { ...request, events: [request.events[0] || 1, request.events[1] || 1] } as const;
    const { events, end } = this.agents.begin(agent, now, sized, this.heard.corpus, settings);
    for (const event of events) this.launch(event);
    triggering.occupy(agent, end);
  }

  protected insightAt(time: Seconds): AgentsInsight {
    const { index, settings, heard } = this;
    const { score } = settings;
    const insight = this.agents.insight(time, heard.corpus, settings);
    const chance = hundredths(this.chanceAt(time));
    return {
      ...insight,
      agents: insight.agents.map((agent) => ({ ...agent, chance })),
      input: { playing: this.instrumentIsPlaying, count: heard.count, admitted: insight.corpus.places.pitch.length },
      sceneNumber: index + 1,
      scene: {
        current: sceneLabel(score, index),
        next: index + 1 < score.scenes.length ? sceneLabel(score, index + 1) : null,
      },
    };
  }

  private get scene(): Scene {
    return this.settings.score.scenes[this.index];
  }

  private goTo(index: number): void {
    this.index = clamp(index, 0, this.settings.score.scenes.length - 1);
    this.sceneStart = this.now;
  }

  /** Once someone has chosen a scene, the scenes wait for them. */
  private step(index: number): void {
    this.unattended = false;
    this.goTo(index);
  }

  private sceneEnd(): Seconds {
    const { settings } = this;
    if (!this.unattended || !settings.advance || settings.pause) return Infinity;
    const share = rehearsalLength(settings, this.context.sounds) / settings.score.scenes.length;
    return this.sceneStart + Math.max(SHORTEST_SCENE, share);
  }

  private chanceAt(time: Seconds): Degree {
    const { pause, softness } = this.settings;
    if (pause || this.heard.admitted === 0) return 0;
    return launchChance({ ...this.scene, softness }, this.agents.sounding(time).length, this.instrumentIsPlaying);
  }

  private request(): GroupRequest {
    const { scene, settings } = this;
    const weights = scene.actions.map(({ weight }) => weight);
    const chosen = chooseMember(weights, this.random);
    const action =
      chosen === undefined
        ? undefined
        : settings.score.actions.find(({ name }) => name === scene.actions[chosen].action);
    if (!action) return { events: [settings.events.from, settings.events.to], biases: {} };
    return { events: action.events, biases: action.biases, action: action.name };
  }
}

/** Richard Garrett's Guitar Piece (2017, chapter 7): ten agents spray what a player has played, scene by scene. */
export const GUITAR_PIECE: GeneratorDefinition<typeof GUITAR_PARAMETERS> = {
  name: 'guitar-piece',
  label: 'Guitar Piece',
  manual: 'agents',
  parameters: GUITAR_PARAMETERS,
  triggers: {
    next: { label: 'Next scene', help: 'Goes on a scene, as far as the last.' },
    previous: { label: 'Previous scene', help: 'Goes back a scene, as far as the first.' },
  },
  listening: listeningWish,
  check: () => {},
  endless: () => true,
  usualLength: rehearsalLength,
  start: (settings, context) => new GuitarPiece(settings, context),
};
