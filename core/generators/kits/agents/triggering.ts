/** Event triggering (Garrett 2017, C.4): each silent agent tosses a coin at fixed intervals, and begins on heads. */
import type { Random } from '../../../base/random/random';
import type { Seconds } from '../../../base/units';
import { membership } from '../fuzzy/rules';
import { fuzzyAnd, type Degree } from '../fuzzy/sets';

export interface LaunchRules {
  chance: Degree;
  /** No agent begins while this many sound. */
  density: number;
  softness: number;
  duck: Degree;
}

/** The fuzzy AND of the chance, the density rule and the duck rule. The first agent to sound is always free to. */
export function launchChance(rules: LaunchRules, sounding: number, instrumentIsPlaying: boolean): Degree {
  const { chance, density, softness, duck } = rules;
  if (sounding >= density) return 0;
  const room = membership({ values: [Math.max(0, density - softness), density], degrees: [1, 0] }, sounding);
  return fuzzyAnd(chance, room, instrumentIsPlaying ? duck : 1);
}

export class Triggering {
  private readonly ends: Seconds[];
  private readonly heads: Seconds[];

  constructor(
    size: number,
    private readonly random: Random,
  ) {
    this.ends = new Array<Seconds>(size).fill(0);
    this.heads = new Array<Seconds>(size).fill(Infinity);
  }

  /** The agent tosses no coin until then. */
  occupy(agent: number, end: Seconds): void {
    this.ends[agent] = end;
  }

  /** When the next agent throws heads or falls silent. It must be asked again whenever a chance may have changed. */
  plan(now: Seconds, wait: Seconds, chanceOf: (agent: number) => Degree): Seconds {
    const { ends, heads } = this;
    ends.forEach((end, agent) => {
      // An agent waits out one turn after its sound, so that none can keep the floor; at first, they take turns.
      const first = end > 0 ? end + wait : (wait * (agent + 1)) / ends.length;
      const toss = Math.max(0, Math.ceil((now - first) / wait));
      heads[agent] = end > now ? Infinity : Math.max(now, first + wait * (toss + this.tails(chanceOf(agent))));
    });
    return Math.min(...heads, ...ends.filter((end) => end > now));
  }

  /** The agent that has thrown heads, if any has. */
  winner(now: Seconds): number | undefined {
    const agent = this.heads.findIndex((time) => time <= now);
    return agent < 0 ? undefined : agent;
  }

  /** How many tosses come before the first heads. A coin has no memory, so this can be drawn anew at any time. */
  private tails(chance: Degree): number {
    if (chance <= 0) return Infinity;
    return chance >= 1 ? 0 : Math.floor(Math.log1p(-this.random.uniform()) / Math.log1p(-chance));
  }
}
