/** The searchable list of all that can be drawn. */
import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { alike } from '../../../core/base/alike';
import { labelAt } from '../../../core/base/parameters/addresses';
import { listParameters } from '../../../core/base/parameters/parameters';
import { clamp } from '../../../core/base/units';
import { findOwned, type Owner } from '../../../core/piece/mix/owners';
import { takesLane } from '../../../core/piece/mix/tables';
import type { PieceView } from '../../../core/protocol/subjects/clips';
import { clockTime } from '../../controls/clock-time';
import { Dialog, showDialog } from '../../controls/dialog';
import { useStudio } from '../../studio/connection';
import type { LaneName } from '../chosen';
import { ownerName } from '../rows';

const MOST_LISTED = 200;

interface Offer extends LaneName {
  label: string;
  whose: string;
  help: string;
  unit: string;
  points: number;
}

function ownersOf({ tracks, rooms = [], clips }: PieceView, first?: Owner): Owner[] {
  const all: Owner[] = [
    ...tracks.map((_, track) => ({ kind: 'track', track }) as const),
    ...rooms.map(({ name }) => ({ kind: 'room', room: name }) as const),
    { kind: 'master' },
    ...clips.map(({ id }) => ({ kind: 'clip', clip: id }) as const),
  ];
  return first ? [first, ...all.filter((owner) => !alike(owner, first))] : all;
}

/** Clips often share a name, and are then told apart by where they begin. */
function namesakeStarts({ clips }: PieceView): Map<string, string> {
  const counts = new Map<string, number>();
  for (const { name } of clips) counts.set(name, (counts.get(name) ?? 0) + 1);
  const namesakes = clips.filter(({ name }) => counts.get(name) !== 1);
  return new Map(namesakes.map(({ id, start }) => [id, ` at ${clockTime(start, 1)}`]));
}

/** Those whose owner and name hold all the words. Of each owner, the lanes that exist come first. */
function offersFor(piece: PieceView, first: Owner | undefined, search: string): Offer[] {
  const words = search.toLowerCase().split(/\s+/);
  const offers: Offer[] = [];
  const starts = namesakeStarts(piece);
  for (const owner of ownersOf(piece, first)) {
    const owned = findOwned(piece, owner);
    if (!owned) continue;
    const name = ownerName(piece, owner) + ((owner.kind === 'clip' && starts.get(owner.clip)) || '');
    const whose = name.toLowerCase().startsWith(owner.kind) ? name : `${name} (${owner.kind})`;
    const own = listParameters(owned.table).flatMap(([address, parameter]) => {
      const label = labelAt(owned.table, address);
      const points = owned.held.lanes?.[address]?.length ?? 0;
      const text = `${whose} ${label} ${points > 0 ? 'drawn' : ''}`.toLowerCase();
      if (!takesLane(parameter) || !words.every((word) => text.includes(word))) return [];
      const unit = parameter.kind === 'number' ? (parameter.decibels ? 'dB' : parameter.unit) : parameter.kind;
      return { owner, address, label, whose, unit, points, help: parameter.help };
    });
    offers.push(...own.sort((a, b) => Math.sign(b.points) - Math.sign(a.points)));
    if (offers.length > MOST_LISTED) break;
  }
  return offers;
}

function Picker({ first, close }: { first?: Owner; close(name?: LaneName): void }): ReactElement {
  const piece = useStudio((state) => state.piece);
  const [search, setSearch] = useState('');
  const [wanted, setWanted] = useState(0);
  const offers = useMemo(() => offersFor(piece, first, search), [piece, first, search]);
  const listed = offers.slice(0, MOST_LISTED);
  const at = clamp(wanted, 0, Math.max(0, listed.length - 1));
  const current = listed.at(at);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && current) close(current);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') setWanted(at + (event.key === 'ArrowDown' ? 1 : -1));
    else return;
    event.preventDefault();
  }

  return (
    <Dialog title="Add or find a lane" width={560} onClose={() => close()} cancel="Cancel">
      <input
        className="field"
        role="combobox"
        aria-label="Search the parameters"
        aria-expanded
        aria-controls="timeline-offers"
        aria-activedescendant={`timeline-offer-${at}`}
        placeholder="Search, as in “master gain”, or “drawn” for the lanes that exist"
        spellCheck={false}
        data-focus
        value={search}
        onChange={({ target }) => {
          setSearch(target.value);
          setWanted(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id="timeline-offers" className="timeline-offers" role="listbox" aria-label="Parameters">
        {listed.map((offer, index) => (
          <div
            key={index}
            id={`timeline-offer-${index}`}
            ref={index === at ? (element) => element?.scrollIntoView({ block: 'nearest' }) : undefined}
            role="option"
            aria-selected={index === at}
            onPointerMove={() => setWanted(index)}
            onClick={() => close(offer)}
          >
            <span className="clipped dim">{offer.whose}</span>
            <span className="clipped">{offer.label}</span>
            <span className="dim">{offer.points > 0 ? <b>drawn</b> : offer.unit}</span>
          </div>
        ))}
        {offers.length > MOST_LISTED && <p className="dim">There are more. Search to find them.</p>}
      </div>
      <p className="dim timeline-offer-help">
        {current?.help ??
          'Nothing has that name. A band, a room or a compressor must be added in the Mixer before it can be drawn.'}
      </p>
    </Dialog>
  );
}

/** The parameters of `first` head the list. */
export function pickParameter(first?: Owner): Promise<LaneName | undefined> {
  return showDialog<LaneName>((close) => <Picker {...{ first, close }} />);
}
