import { Plus, Trash2 } from 'lucide-react';
import type { DragEvent, ReactElement } from 'react';
import type { Change, Condition, Rule } from '../../../core/events/editing/rule';
import type { SoundId } from '../../../core/events/sound-event';
import { Button } from '../../controls/button';
import { Segments } from '../../controls/choices';
import { carries, dragged } from '../../controls/dragged';
import { useStudio } from '../../studio/connection';
import { Chance, Conditions, Sound, withItem } from './rule-parts';
import { ChangeRow } from './rule-rows';

const ACTIONS = Object.entries({ change: 'Change', replace: 'Replace', layer: 'Layer', delete: 'Delete' }) as [
  Rule['action'],
  string,
][];
const NEW_CONDITION: Condition = { field: 'time', is: '>', value: 0 };
const NEW_CHANGE: Change = { field: 'gain', op: '-=', value: 6, unit: 'dB' };

export function RuleCard({
  rule,
  number,
  onChange,
}: {
  rule: Rule;
  number: number;
  onChange(rule?: Rule): void;
}): ReactElement {
  const { where, action, sound, changes } = rule;
  const change = (parts: Partial<Rule>): void => onChange({ ...rule, ...parts });
  const hasSound = (one: Rule['action']): boolean => one === 'replace' || one === 'layer';

  function act(next: Rule['action'], given: SoundId | undefined = sound): void {
    const named = hasSound(next) ? (given ?? useStudio.getState().library.palette[0]) : undefined;
    // Changes that were meant for the events would surprise on their substitutes.
    const kept = next === 'change' && changes.length === 0 ? [NEW_CHANGE] : changes;
    change({
      action: next,
      sound: named,
      changes: next === 'delete' || (hasSound(next) && !hasSound(action)) ? [] : kept,
    });
  }

  function onDrop(drop: DragEvent): void {
    const dropped = dragged(drop.dataTransfer, 'sound');
    if (dropped) act(hasSound(action) ? action : 'replace', dropped);
  }

  const and = (): void => change({ where: [...where.slice(0, -1), [...(where.at(-1) ?? []), NEW_CONDITION]] });
  return (
    <div
      className="events-rule"
      role="group"
      aria-label={`Rule ${number}`}
      onDragOver={(over) => carries(over.dataTransfer, 'sound') && over.preventDefault()}
      onDrop={onDrop}
    >
      <div className="row">
        <span className="grow">{where.length > 0 ? 'Events where' : 'Every event'}</span>
        <Button look="quiet" icon={Plus} onClick={and}>
          {where.length > 0 ? 'And' : 'Condition'}
        </Button>
        {where.length > 0 && (
          <Button look="quiet" icon={Plus} onClick={() => change({ where: [...where, [NEW_CONDITION]] })}>
            Or
          </Button>
        )}
        <Button look="quiet" icon={Trash2} label="Remove the rule" onClick={() => onChange()} />
      </div>
      <Conditions {...{ rule, change }} />
      <Chance {...{ rule, change }} />
      <div className="row">
        <Segments label="Action" value={action} options={ACTIONS} onChange={(next) => act(next)} />
        <span className="grow" />
        {action !== 'delete' && (
          <Button
            look="quiet"
            icon={Plus}
            label="Add a change"
            onClick={() => change({ changes: [...changes, NEW_CHANGE] })}
          />
        )}
      </div>
      {hasSound(action) && <Sound {...{ rule, change }} />}
      {changes.map((part, at) => (
        <ChangeRow key={at} part={part} onChange={(next) => change({ changes: withItem(changes, at, next) })} />
      ))}
    </div>
  );
}
