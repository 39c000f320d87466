/** Agents that each spray a group unlike those that are sounding (Garrett 2017, 6.1.1, 7.1 and A.2.3). */
import { anyIndex } from '../../../base/random/draws';
import { createRandom, type Random } from '../../../base/random/random';
import type { Seconds } from '../../../base/units';
import type { SoundEvent } from '../../../events/sound-event';
import { DESCRIPTOR_NAMES, type Corpus, type CorpusEntry } from '../../../sounds/corpus/corpus';
import { corpusAxis } from '../../corpus-axes';
import { RejectionZones } from '../fuzzy/rejection-zones';
import { score } from '../fuzzy/rules';
import { intersection, type FuzzySet } from '../fuzzy/sets';
import { PitchSelector } from '../pitches/pitch-selector';
import { BIASES, TABLE_NAMES, type Biases, type TableName } from './biases';
import { groupEvents } from './group-events';
import { byDescriptor, corpusInsight, hundredths, shown, type AgentsInsight } from './insight';
import { nearestSound } from './nearest-sound';
import type { GroupsSettings } from './parameters';

const BINS = 100;
const MIDDLES = Array.from({ length: BINS }, (_, bin) => (bin + 0.5) / BINS);
const ALL_ALIKE = new Float64Array(BINS).fill(1);

const binOf = (place: number): number => Math.min(BINS - 1, Math.floor(place * BINS));

function byTable<Value>(valueOf: (name: TableName) => Value): Record<TableName, Value> {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, valueOf(name)])) as Record<TableName, Value>;
}

export interface GroupRequest {
  /** The fewest and the most, in either order. */
  events: readonly [number, number];
  biases: Biases;
  action?: string;
}

interface Group extends GroupRequest {
  agent: number;
  entry: CorpusEntry;
  places: Record<TableName, number>;
  end: Seconds;
}

export class GroupAgents {
  private groups: Group[] = [];
  private zones?: { width: number; tables: Record<TableName, RejectionZones> };
  private readonly selectors: PitchSelector[];
  private readonly random: Random;

  constructor(size: number, seed: number) {
    const random = (this.random = createRandom(seed, 'groups'));
    this.selectors = Array.from({ length: size }, () => new PitchSelector(random));
  }

  /** In the order that they began. */
  sounding(time: Seconds): readonly { agent: number; end: Seconds }[] {
    return this.groupsAt(time);
  }

  /** Gives the events of a silent agent's next group, from a corpus that is not empty, and when the last dies. */
  begin(
    agent: number,
    now: Seconds,
    request: GroupRequest,
    corpus: Corpus,
    settings: GroupsSettings,
  ): { events: SoundEvent[]; end: Seconds } {
    const { random } = this;
    const { biases } = request;
    this.groups = this.groupsAt(now);
    const tables = this.tables(settings);
    const places = byTable(
      (name) => (tables[name].choose(favoured(name, biases, settings), now, random) + random.uniform()) / BINS,
    );
    const sounding = this.groups.map(({ entry }) => corpus.entries.indexOf(entry)).filter((index) => index >= 0);
    const chosen = nearestSound(corpus, settings.spacing, { point: places, biases, sounding }, random);
    // The zones go round the sound that is heard, which in a small corpus may lie far from the point.
    for (const name of DESCRIPTOR_NAMES) places[name] = corpusAxis(corpus, name, settings.spacing).values[chosen];

    const entry = corpus.entries[chosen];
    const [fewest, most] = [Math.min(...request.events), Math.max(...request.events)];
    const count = fewest + anyIndex(most - fewest + 1, random);
    const events = groupEvents({ start: now, entry, count, places }, settings, this.selectors[agent], random);
    const end = Math.max(...events.map(({ time, length = 0, rate }) => time + length / rate));
    const group = { ...request, agent, entry, places, end };
    this.groups.push(group);
    hold(tables, group);
    return { events, end };
  }

  /** The tables are shown under the biases of the latest group that still sounds. */
  insight(time: Seconds, corpus: Corpus, settings: GroupsSettings): AgentsInsight {
    const [groups, tables] = [this.groupsAt(time), this.tables(settings)];
    return {
      time,
      corpus: corpusInsight(corpus, settings.spacing),
      agents: this.selectors.map((_, agent) => {
        const group = groups.find((candidate) => candidate.agent === agent);
        if (!group) return { sound: null };
        const sound = byDescriptor((name) => hundredths(group.places[name]));
        return group.action === undefined ? { sound } : { sound, action: group.action };
      }),
      tables: byTable((name) => {
        const set = favoured(name, groups.at(-1)?.biases ?? {}, settings);
        return {
          favoured: shown(set),
          table: shown(intersection(set, tables[name].freedom(time))),
          zones: groups.map(({ agent, places }) => ({ agent, place: hundredths(places[name]) })),
        };
      }),
    };
  }

  private groupsAt(time: Seconds): Group[] {
    return this.groups.filter(({ end }) => end > time);
  }

  private tables({ zoneWidth: width }: GroupsSettings): Record<TableName, RejectionZones> {
    if (this.zones?.width !== width) {
      this.zones = { width, tables: byTable((name) => new RejectionZones(BINS, width, name === 'azimuth')) };
      for (const group of this.groups) hold(this.zones.tables, group);
    }
    return this.zones.tables;
  }
}

function hold(tables: Record<TableName, RejectionZones>, { places, end }: Group): void {
  for (const name of TABLE_NAMES) tables[name].hold(binOf(places[name]), end);
}

/** An action's bias on the azimuth takes the place of the frontal one. */
function favoured(name: TableName, biases: Biases, { front }: GroupsSettings): FuzzySet {
  const bias = biases[name];
  if (bias) return score(BIASES[bias], MIDDLES);
  return name === 'azimuth' ? MIDDLES.map((place) => 1 - front * Math.abs(2 * place - 1)) : ALL_ALIKE;
}
