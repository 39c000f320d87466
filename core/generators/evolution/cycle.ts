import { withSetting } from '../../base/parameters/parameters';
import { createRandom } from '../../base/random/random';
import { clamp, type Seconds } from '../../base/units';
import type { SoundEvent } from '../../events/sound-event';
import { checkOrigin, lineageSound, MOST_INDIVIDUALS, type Lineage, type Step } from '../../sounds/evolved/lineage';
import { makeUpGain } from '../../sounds/evolved/waveform';
import type { SoundCatalogue } from '../../sounds/sound-catalogue';
import type { ControlChange, Generator, Insight } from '../generator';
import { FIELDS, type Genotype } from './field';
import type { EvolutionSettings } from './parameters';
import { placed, type Waveform } from './placing';
import { Population, type Window } from './population';
import { scoreEnd, type ScoreLine } from './score';
import { TargetSet } from './targets';

const MOST_SHOWN = 200;

/** Changes that make the individuals other waveforms than those that the lineage speaks of. */
const MATERIAL = /^(?:population|sound|slice|sines\/)/;

export interface EvolutionInsight extends Insight {
  /** How many there have been. */
  generations: number;
  size: number;
  window: Window;
  /** Those of the window, thinned evenly, as the last generation left them. */
  population: Genotype[];
  targets: Genotype[];
  best: Genotype | null;
  /** From the best to its nearest target. */
  distance: number;
}

/** A sound's last, incomplete slice is left out, unless it is the only one. */
export function sliceCount(duration: Seconds, slice: Seconds): number {
  return clamp(Math.floor(duration / slice + 1e-9), 1, MOST_INDIVIDUALS);
}

/** To the nanosecond, so that sums of periods meet the score's times. */
const tidy = (time: Seconds): Seconds => Math.round(time * 1e9) / 1e9;

function following(line: ScoreLine, settings: EvolutionSettings): EvolutionSettings {
  if (line.kind === 'end') return settings;
  if (line.kind === 'window') return { ...settings, window: { from: line.from, to: line.to } };
  const { kind, crossover, mutation, period, refresh } = line;
  return { ...settings, [kind]: { ...settings[kind], crossover, mutation }, period, refresh };
}

function shown({ intensity, localisation, height }: Genotype): Genotype {
  const brief = (gene: number): number => Math.round(gene * 1000) / 1000;
  return { intensity: brief(intensity), localisation: brief(localisation), height: brief(height) };
}

/** The paper's iterative evolutionary cycle. It keeps genes and descent, and leaves waveforms to whoever reads them. */
export class EvolutionCycle implements Generator {
  private readonly population: Population;
  private readonly targets = new TargetSet();
  private readonly waiting: { time: Seconds; act(): void }[] = [];
  private ready: SoundEvent[] = [];
  private time: Seconds = 0;
  private generations = 0;
  private linesFollowed = 0;
  private hasEnded = false;
  private steps: (Step & Window)[] = [];
  /** The paper's circular buffer. */
  private buffer?: Waveform & { since: Seconds };
  private best?: { genes: Genotype; distance: number };

  constructor(
    private settings: EvolutionSettings,
    private readonly seed: number,
    private readonly sounds: Pick<SoundCatalogue, 'duration'>,
  ) {
    checkOrigin(settings.sound);
    this.population = new Population(createRandom(seed, 'genes'));
  }

  get finished(): boolean {
    return this.hasEnded && this.ready.length === 0;
  }

  next(until: Seconds): SoundEvent | undefined {
    if (this.ready.length === 0 && !this.hasEnded && this.time < until) this.turn();
    return this.ready.length > 0 && this.ready[0].time < until ? this.ready.shift() : undefined;
  }

  control({ time, address, value }: ControlChange): void {
    if (address === 'sound') checkOrigin(value as string);
    const act = (): void => {
      this.settings = withSetting(this.settings, address, value);
      if (address.startsWith('target/')) this.targets.move();
      else if (address === 'gesture') this.targets.replay(time);
      else if (address === 'score') this.linesFollowed = 0;
      else if (MATERIAL.test(address)) this.forget();
    };
    this.waiting.push({ time, act });
  }

  trigger(time: Seconds, name: string): void {
    const scatter = (): void => {
      this.population.scatter();
      this.forget();
    };
    this.waiting.push({ time, act: name === 'scatter' ? scatter : () => this.targets.replay(time) });
  }

  insight(): EvolutionInsight {
    const { size, window } = this.extent();
    const { from, to } = window;
    const count = this.best ? Math.min(MOST_SHOWN, to - from) : 0;
    const genes = (at: number): Genotype => this.population.genes(from + Math.floor((at * (to - from)) / count));
    return {
      generations: this.generations,
      size,
      window,
      population: Array.from({ length: count }, (_, at) => shown(genes(at))),
      targets: this.targets.places.map(shown),
      best: this.best ? shown(this.best.genes) : null,
      distance: this.best?.distance ?? 0,
    };
  }

  private forget(): void {
    this.steps = [];
    this.buffer = undefined;
  }

  /** The score and the controls, each in its turn, so that the later of them stands. */
  private catchUp(): void {
    let acted = 0;
    for (; acted < this.waiting.length && this.waiting[acted].time <= this.time; acted++) {
      this.followScore(this.waiting[acted].time);
      this.waiting[acted].act();
    }
    this.waiting.splice(0, acted);
    this.followScore(this.time);
  }

  private followScore(until: Seconds): void {
    const { score, stretch } = this.settings;
    while (this.linesFollowed < score.length && tidy(score[this.linesFollowed].time * stretch) <= until) {
      this.settings = following(score[this.linesFollowed++], this.settings);
    }
  }

  private extent(): { size: number; slice: Seconds; window: Window } {
    const { population, sound, slice, sines, window } = this.settings;
    const duration = population === 'sines' ? Infinity : this.sounds.duration(sound);
    const size = population === 'sines' ? sines.count : sliceCount(duration, slice);
    // A window that lies past the end is moved back whole, so that a score still has a population on a shorter sound.
    const from = window.from < size ? window.from : Math.max(0, size - Math.max(1, window.to - window.from));
    return { size, slice: Math.min(slice, duration), window: { from, to: clamp(window.to, from + 1, size) } };
  }

  private waveformOf(individual: number, slice: Seconds): Waveform {
    const { population, sound, sines } = this.settings;
    const origin: Lineage['origin'] =
      population === 'sound'
        ? { sound }
        : { frequencies: [sines.low, sines.high], amplitudes: [sines.soft, sines.loud] };
    const steps = this.steps.filter(({ from, to }) => from <= individual && individual < to);
    const lineage = { origin, seed: this.seed, slice, individual, steps };
    return { sound: lineageSound(lineage), length: slice, makeUp: makeUpGain(steps) };
  }

  private turn(): void {
    this.catchUp();
    const { time, settings, population } = this;
    const { spatial, synthesis, score } = settings;
    const end = scoreEnd(score);
    this.hasEnded = !settings.endless && time >= (end === undefined ? settings.seconds : tidy(end * settings.stretch));
    if (this.hasEnded) return;

    const field = FIELDS[settings.output];
    const { slice, window } = this.extent();
    this.targets.update(time, settings);
    const { index, distance } = population.fittest(field, window, this.targets.places);
    const genes = { ...population.genes(index) };
    this.best = { genes, distance };

    this.steps = this.steps.filter(({ generation }) => generation >= this.generations - synthesis.memory);
    if (!this.buffer || tidy(time - this.buffer.since) >= settings.refresh) {
      this.buffer = { ...this.waveformOf(index, slice), since: time };
    }
    this.ready = placed(time, this.buffer, genes, settings);

    population.breed(field, window, genes, spatial.crossover, spatial.mutation);
    const { crossover, mutation } = synthesis;
    const generation = this.generations++;
    if (crossover + mutation > 0) this.steps.push({ generation, best: index, crossover, mutation, ...window });
    this.time = tidy(time + settings.period);
  }
}
