import { Fragment, type ReactElement } from 'react';
import { BEHAVIOUR_RANGES, shippedBehaviour } from '../../../../../core/composers/words/composing/behaviour-list';
import type { Behaviour } from '../../../../../core/composers/words/composing/behaviours';
import { MOTIONS } from '../../../../../core/composers/words/motions';
import { Select, Switch } from '../../../../controls/choices';
import { NumberField } from '../../../../controls/number-field';
import { TextField } from '../../../../controls/text-field';

const RANGES = [
  ['distance', 'Distance', 'm', 0.5, 'From the listener, along the ground.'],
  ['height', 'Height', 'm', 0.5, 'Above the ground.'],
  ['speed', 'Speed', 'm/s', 0.1, 'For one that moves.'],
  ['run', 'Run', 'atoms', 1, 'How many atoms make a sequence.'],
  ['pace', 'Pace', 's', 0.01, 'From one atom of a sequence to the next. At 0, each is played whole.'],
  ['wait', 'Wait', 's', 0.5, 'Between sequences. At 0 they are crossfaded without end.'],
] as const;

const NUMBERS = [
  ['vary', 'Vary', '× rate', 0.01, 'The most that a rate differs from 1.'],
  ['level', 'Level', 'dB', 0.5, 'Beside the other sources.'],
  ['size', 'Size', 'm', 0.5, 'Its diameter.'],
  ['sources', 'Sources', '', 1, 'How many there are, for a word in the plural.'],
] as const;

interface FormProps {
  behaviour: Behaviour;
  change(changes: Partial<Behaviour>): void;
}

export function BehaviourForm({ behaviour, change }: FormProps): ReactElement {
  const { name, words, motion, repeat, cut } = behaviour;
  return (
    <div className="form words-form">
      <span>Name</span>
      <TextField
        label="Name"
        value={name}
        maxLength={100}
        disabled={!!shippedBehaviour(name)}
        onChange={(typed) => change({ name: typed.trim() || name })}
      />
      <span>Words</span>
      <TextField
        label="Its words"
        title="It is for these words and their kinds. Put commas between them."
        value={words.join(', ')}
        onChange={(typed) => change({ words: typed.split(/[,;]/).flatMap((word) => word.trim() || []) })}
      />
      <span>Motion</span>
      <Select label="Motion" value={motion} options={MOTIONS} onChange={(chosen) => change({ motion: chosen })} />
      {RANGES.map(([field, label, unit, step, title]) => {
        const [low, high] = behaviour[field];
        const shared = { unit, step, title, ...BEHAVIOUR_RANGES[field] };
        return (
          <Fragment key={field}>
            <span>{label}</span>
            <div className="row">
              <NumberField
                label={`${label} from`}
                value={low}
                {...shared}
                onChange={(value) => change({ [field]: [value, Math.max(value, high)] })}
              />
              to
              <NumberField
                label={`${label} to`}
                value={high}
                {...shared}
                onChange={(value) => change({ [field]: [Math.min(value, low), value] })}
              />
            </div>
          </Fragment>
        );
      })}
      {NUMBERS.map(([field, label, unit, step, title]) => (
        <Fragment key={field}>
          <span>{label}</span>
          <NumberField
            {...{ label, unit, step, title, ...BEHAVIOUR_RANGES[field] }}
            value={behaviour[field]}
            onChange={(value) => change({ [field]: value })}
          />
        </Fragment>
      ))}
      <span />
      <div className="row">
        <Switch
          label="Repeat"
          title="Otherwise each sound is heard once."
          value={repeat}
          onChange={(on) => change({ repeat: on })}
        />
        <Switch
          label="Cut long recordings"
          title="Into passages, at their onsets."
          value={cut}
          onChange={(on) => change({ cut: on })}
        />
      </div>
    </div>
  );
}
