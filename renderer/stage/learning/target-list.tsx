import { Plus } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { oscAddressOf } from '../../../core/control/osc/addresses';
import { CONTROLLERS, targetKey, type Mapping, type Target } from '../../../core/piece/mappings/mapping';
import { allTargets, describeTarget } from '../../../core/piece/mappings/targets';
import { Button } from '../../controls/button';
import { send } from '../../studio/connection';
import type { OnStage } from '../played';
import { LearnButton } from './learn-button';

const MOST_SHOWN = 60;
/** MIDI gives no meaning to the controllers from this one to 31. */
const FIRST_FREE = 20;

function freeController(mappings: readonly Mapping[]): number {
  const taken = new Set(mappings.map(({ from }) => from.kind === 'cc' && from.number));
  let number = FIRST_FREE;
  while (taken.has(number) && number < CONTROLLERS.allSoundOff - 1) number++;
  return number;
}

/** Everything that can be played, to search, to learn, or to look up its OSC address. */
export function TargetList({ played, piece, mappings, onAdded }: OnStage & { onAdded(): void }): ReactElement {
  const [search, setSearch] = useState('');
  const all = useMemo(
    () =>
      allTargets(piece).map((target) => ({
        target,
        name: describeTarget(target, piece),
        address: oscAddressOf(target),
      })),
    [piece],
  );
  const words = search.toLowerCase().split(/\s+/);
  const found = all.filter(({ name, address }) =>
    words.every((word) => `${name} ${address}`.toLowerCase().includes(word)),
  );
  function add(to: Target): void {
    const mapping: Mapping = { from: { kind: 'cc', number: freeController(mappings) }, to };
    send('control.map', { of: played, mappings: [...mappings, mapping] });
    onAdded();
  }
  return (
    <>
      <input
        className="field stage-search"
        type="search"
        aria-label="Search the parameters"
        placeholder="Search by name or OSC address"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="stage-rows">
        {found.slice(0, MOST_SHOWN).map(({ target, name, address }) => (
          <div className="row stage-target" key={targetKey(target)}>
            <span className="grow clipped" title={name}>
              {name}
            </span>
            <code className="grow clipped dim" title={address}>
              {address}
            </code>
            <Button look="quiet" icon={Plus} label={`Map ${name} by hand`} onClick={() => add(target)} />
            <LearnButton {...{ target, name }} />
          </div>
        ))}
        {found.length === 0 && <p className="empty">Nothing has such a name.</p>}
        {found.length > MOST_SHOWN && <p className="empty">Search to find the other {found.length - MOST_SHOWN}.</p>}
      </div>
    </>
  );
}
