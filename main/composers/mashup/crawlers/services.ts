/** Where the services are, and what they allow a client without an account. */
import type { Seconds } from '../../../../core/base/units';
import { version } from '../../../../package.json';
import { Budget, type RateLimits } from '../../../io/web/budget';
import { REAL_NETWORK, type Network } from '../../../io/web/network';
import { WebClient } from '../../../io/web/web-client';
import { Service, type TimeLimits } from './service';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

/** The Archive, LRCLIB and YouTube publish no figures, so theirs are our own. */
// prettier-ignore
const LIMITS = {
  freesound: { windows: [[60, MINUTE], [2000, DAY]] },
  wikimedia: { windows: [[200, MINUTE]] },
  anonymousWikimedia: { windows: [[10, MINUTE]] },
  archive: { windows: [[30, MINUTE]] },
  openverse: { windows: [[20, MINUTE], [200, DAY]] },
  lrclib: { windows: [[20, MINUTE]], pause: 0.3 },
  conceptnet: { windows: [[120, MINUTE], [3600, HOUR]] },
  youtube: { windows: [[6, MINUTE], [120, HOUR]] },
} satisfies Record<string, RateLimits>;

const BASES = {
  freesound: 'https://freesound.org',
  commons: 'https://commons.wikimedia.org',
  wikipedia: 'https://en.wikipedia.org',
  archive: 'https://archive.org',
  openverse: 'https://api.openverse.org',
  lrclib: 'https://lrclib.net',
  conceptnet: 'https://api.conceptnet.io',
};

export type ServiceName = keyof typeof BASES;

export interface WebChoices {
  /** Other addresses for the services. Each may be local, for its own service alone. */
  bases?: Partial<Record<ServiceName, string>>;
  network?: Network;
  timeLimits?: Partial<TimeLimits>;
}

/** The budgets last as long as this does, however often the services are set up again. */
export class Services {
  readonly timeLimits: TimeLimits;
  private readonly budgets = new Map<string, Budget>();

  constructor(
    private readonly choices: WebChoices,
    private readonly now: () => Seconds,
  ) {
    this.timeLimits = { reply: 15, download: 120, ...choices.timeLimits };
  }

  budget(name: keyof typeof LIMITS): Budget {
    const budget = this.budgets.get(name) ?? new Budget(LIMITS[name], this.now);
    this.budgets.set(name, budget);
    return budget;
  }

  service(name: ServiceName, contact?: string, ownBase = this.choices.bases?.[name]): Service {
    const client = new WebClient({
      network: this.choices.network ?? REAL_NETWORK,
      userAgent: `Spindrift/${version} (${contact || 'a studio for spatial generative music'})`,
      trusted: ownBase ? [new URL(ownBase).origin] : [],
    });
    const wikimedia = contact ? 'wikimedia' : 'anonymousWikimedia';
    const budget = this.budget(name === 'commons' || name === 'wikipedia' ? wikimedia : name);
    const base = (ownBase ?? BASES[name]).replace(/\/+$/, '');
    return new Service({ base, client, budget, timeLimits: this.timeLimits });
  }
}
