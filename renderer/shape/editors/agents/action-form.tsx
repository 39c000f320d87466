import type { ReactElement } from 'react';
import { ACTION_EVENTS, type Action, type SceneList } from '../../../../core/generators/guitar-piece/score';
import { withAction } from '../../../../core/generators/guitar-piece/score-edits';
import {
  BIAS_NAMES,
  TABLE_LABELS,
  TABLE_NAMES,
  type BiasName,
  type TableName,
} from '../../../../core/generators/kits/agents/biases';
import { Select } from '../../../controls/choices';
import { NumberField } from '../../../controls/number-field';
import { TextField } from '../../../controls/text-field';

/** One scene or one action of a score. */
export interface ScorePart {
  score: SceneList;
  index: number;
  edit(score: SceneList, gesture?: string): void;
}

const ANY = 'any';
const OPTIONS = [ANY, ...BIAS_NAMES.map((name) => [name, name.replace('Wide', ', wide')] as const)] as const;

export function ActionForm({ score, index, edit }: ScorePart): ReactElement {
  const { name, events, biases } = score.actions[index];
  const set = (changes: Partial<Action>, gesture?: string): void => edit(withAction(score, index, changes), gesture);

  function bias(table: TableName, chosen: BiasName | typeof ANY): void {
    const others = Object.fromEntries(Object.entries(biases).filter(([other]) => other !== table));
    set({ biases: chosen === ANY ? others : { ...others, [table]: chosen } });
  }

  const shared = { ...ACTION_EVENTS, title: 'How many events a group has. With none, the agent rests.' };
  return (
    <section className="action-form">
      <TextField label="Name of the action" value={name} onChange={(typed) => set({ name: typed })} />
      <NumberField
        {...shared}
        label="Fewest events"
        prefix="events"
        value={events[0]}
        onChange={(fewest, gesture) => set({ events: [fewest, events[1]] }, gesture)}
      />
      <NumberField
        {...shared}
        label="Most events"
        prefix="to"
        value={events[1]}
        onChange={(most, gesture) => set({ events: [events[0], most] }, gesture)}
      />
      {TABLE_NAMES.map((table) => (
        <label key={table} className={biases[table] && 'biased'}>
          <span className="clipped">{TABLE_LABELS[table]}</span>
          <Select<BiasName | typeof ANY>
            label={`${TABLE_LABELS[table]} bias`}
            value={biases[table] ?? ANY}
            options={OPTIONS}
            onChange={(chosen) => bias(table, chosen)}
          />
        </label>
      ))}
    </section>
  );
}
