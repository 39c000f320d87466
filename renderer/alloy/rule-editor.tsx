import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import { NAMED_RULES, parseRule, relaxed } from '../../core/sounds/alloy/rules';
import { ALLOY_PARAMETERS, type AlloySettings } from '../../core/sounds/alloy/settings';
import { Segments, Select, Switch } from '../controls/choices';
import { followDrag } from '../controls/drag';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { setSettings } from './using';

const [WOLFRAM, OWN] = ['Wolfram number', 'Own probabilities'];
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: 100,
  Home: -100,
};

interface ChanceProps {
  state: number;
  chance: number;
  onChange(chance: number, gesture?: string): void;
}

/** One neighbourhood, drawn as the grid has it with the lower band below, under the chance that B comes next. */
function Chance({ state, chance, onChange }: ChanceProps): ReactElement {
  const digits = state.toString(2).padStart(3, '0');
  const percent = Math.round(100 * chance);
  const set = (wanted: number, gesture?: string): void => onChange(clamp(Math.round(wanted), 0, 100) / 100, gesture);

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { bottom, height } = down.currentTarget.getBoundingClientRect();
    const follow = ({ clientY }: { clientY: number }, gesture: string): void =>
      set((100 * (bottom - clientY)) / height, gesture);
    const cancel = (gesture: string): void => onChange(chance, gesture);
    follow(
      down,
      followDrag(down, ({ event, gesture }) => follow(event, gesture), { cancel }),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    set(percent + step);
  }

  return (
    <div className="alloy-chance" title={`${digits}: the chance that the middle band is B at the next step`}>
      {percent}%
      <div
        role="slider"
        tabIndex={0}
        aria-label={`Chance after ${digits}`}
        aria-orientation="vertical"
        aria-valuenow={percent}
        {...{ onPointerDown, onKeyDown }}
      >
        <div style={{ height: `${100 * chance}%` }} />
      </div>
      <div className="alloy-neighbourhood">
        {[...digits].map((digit, index) => (
          <i key={index} data-state={digit} />
        ))}
      </div>
    </div>
  );
}

export function RuleEditor({ settings }: { settings: AlloySettings }): ReactElement {
  const { rule, toRule, relax } = settings;
  const [chosenEnd, setEnd] = useState<'rule' | 'toRule'>('rule');
  const end = toRule === null ? 'rule' : chosenEnd;
  const text = settings[end] ?? rule;
  const chancesOf = (typed: string): readonly number[] => relaxed(parseRule(typed), relax);
  const chances = chancesOf(text);
  const kind = NAMED_RULES.has(text) ? text : /^\d+$/.test(text) ? WOLFRAM : OWN;

  /** The relaxation goes into the probabilities, so that the other bars stay where they are. */
  function setChances(changed: readonly number[], gesture?: string): void {
    const both = relax === 0 ? {} : { rule: chancesOf(rule).join(), toRule: toRule && chancesOf(toRule).join() };
    setSettings({ ...both, relax: 0, [end]: changed.join() }, gesture);
  }

  function choose(chosen: string): void {
    const nearest = chances.reduce((number, chance, state) => number + (Math.round(chance) << state), 0);
    if (chosen === OWN) setChances(chances);
    else setSettings({ [end]: chosen === WOLFRAM ? String(nearest) : chosen });
  }

  function setTurning(turning: boolean): void {
    setSettings({ toRule: turning ? rule : null });
    setEnd('toRule');
  }

  const ends = [['rule', 'Start'] as const, ['toRule', 'End'] as const];
  return (
    <Panel
      title="Rule"
      tools={
        toRule !== null && (
          <Segments label="Rule shown" value={end} options={ends} onChange={(chosen) => setEnd(chosen)} />
        )
      }
    >
      <div className="column alloy-controls">
        <div className="row">
          <Select
            label="Kind of rule"
            value={kind}
            options={[...NAMED_RULES.keys(), WOLFRAM, OWN]}
            onChange={choose}
            style={{ flex: 1 }}
          />
          {kind === WOLFRAM && (
            <NumberField
              label={WOLFRAM}
              value={Number(text)}
              {...{ min: 0, max: 255, integer: true }}
              onChange={(number, gesture) => setSettings({ [end]: String(number) }, gesture)}
            />
          )}
          <NumberField
            label={ALLOY_PARAMETERS.relax.label}
            title="The chance that a cell disobeys the rule"
            prefix="relax"
            unit="%"
            value={100 * relax}
            min={0}
            max={100 * ALLOY_PARAMETERS.relax.max}
            onChange={(percent, gesture) => setSettings({ relax: percent / 100 }, gesture)}
          />
        </div>
        <div className="alloy-chances">
          {chances.map((chance, state) => (
            <Chance
              key={state}
              {...{ state, chance }}
              onChange={(value, gesture) => setChances(chances.with(state, value), gesture)}
            />
          ))}
        </div>
        <Switch label="Turn into another rule over time" value={toRule !== null} onChange={setTurning} />
      </div>
    </Panel>
  );
}
