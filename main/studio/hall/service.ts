import { resolve } from 'node:path';
import { checkedForm } from '../../../core/base/stored-document';
import type { HALL_COMMANDS } from '../../../core/protocol/subjects/hall';
import { routingSchema } from '../../../core/space/routing';
import { spatialiserFor } from '../../material/layouts/load-spatialiser';
import { prepareSofaFilters } from '../../material/layouts/sofa/sofa-filters';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { HallChecker } from './hall-checker';

/** Whether a routing can be used does not depend on the rate. */
const ANY_RATE = 48_000;

export function openHallService(bench: Workbench): Service<typeof HALL_COMMANDS> {
  const checker = new HallChecker(() => ({ layout: bench.work.layout, routing: bench.routing }));
  const measured = (): unknown[] => {
    const { order, align, crossover, decoder } = bench.routing;
    return [bench.work.layout, order, align, crossover === undefined, decoder];
  };
  let last = measured();
  bench.publish({ hallRevision: 0 });
  bench.watch(() => {
    const now = measured();
    if (now.some((part, index) => part !== last[index])) bench.publish({ hallRevision: bench.state.hallRevision + 1 });
    last = now;
  });

  return {
    handlers: {
      async 'routing.set'(given) {
        const changes = { ...given };
        if (changes.sofa) await prepareSofaFilters((changes.sofa = resolve(changes.sofa)));
        if (changes.decoder) changes.decoder = resolve(changes.decoder);
        if (changes.decoder || changes.align) {
          const trial = {
            method: 'vbap',
            decoder: changes.decoder ?? undefined,
            align: changes.align ?? undefined,
          } as const;
          spatialiserFor(bench.work.layout, { ...trial, sampleRate: ANY_RATE });
        }
        const changed = Object.entries(changes).filter(([, value]) => value !== undefined);
        const fields = Object.entries({ ...bench.routing, ...Object.fromEntries(changed) });
        bench.route(checkedForm(routingSchema, Object.fromEntries(fields.filter(([, value]) => value !== null))));
      },
      'hall.check': () => checker.check(),
    },
    close: () => checker.close(),
  };
}
