import { Zap } from 'lucide-react';
import type { ReactElement } from 'react';
import type { NumberParameter } from '../../../core/base/parameters/parameters';
import { toDecibels } from '../../../core/base/units';
import { shortSource } from '../../../core/control/midi/source-words';
import type { StageControl } from '../../../core/control/stage-controls';
import { settingAction } from '../../../core/control/value-actions';
import { hasValue, targetKey, type Target, type ValueTarget } from '../../../core/piece/mappings/mapping';
import {
  describeTarget,
  scaleOf,
  settingOf,
  targetOwner,
  targetLabel,
  type PlayedPiece,
} from '../../../core/piece/mappings/targets';
import { travelOf, type Playable, type PlayedValue } from '../../../core/piece/mappings/travel';
import { Button } from '../../controls/button';
import { Segments } from '../../controls/choices';
import { Fader } from '../../controls/fader';
import { shortNumber } from '../../controls/number-field';
import { sendLatest, useStudio } from '../../studio/connection';
import { LearnButton } from '../learning/learn-button';
import { act } from './act';

interface ControlProps {
  control: StageControl;
  piece: PlayedPiece;
}

/** Above the keys of MIDI and OSC. */
const PAD_KEY = 2 ** 32;

function inWords({ decibels, unit }: NumberParameter, value: number): string {
  if (decibels) return `${shortNumber(Number(toDecibels(value).toFixed(1)))} dB`;
  return `${shortNumber(Math.abs(value) < 1000 ? Number(value.toPrecision(3)) : Math.round(value))}${unit === '°' ? '' : ' '}${unit}`.trim();
}

function ValueControl({
  control,
  piece,
  scale,
  to,
}: ControlProps & { scale: Playable; to: ValueTarget }): ReactElement {
  const [key, label] = [targetKey(to), describeTarget(to, piece)];
  const value = useStudio(({ playedValues }) => playedValues[key]) ?? settingOf(to, piece);
  function onChange(next: PlayedValue): void {
    const action = settingAction(to, next);
    sendLatest(key, 'control.act', { action });
  }
  if (scale.kind === 'choice')
    return <Segments {...{ label, onChange }} value={value as string} options={scale.options} />;
  if (scale.kind === 'number') {
    return (
      <Fader
        className="stage-fader"
        keepsPanic
        label={label}
        onChange={(moved) => onChange(moved)}
        travel={travelOf(scale, control)}
        value={value as number}
        shown={inWords(scale, value as number)}
      />
    );
  }
  return (
    <Button className="stage-pad" label={label} pressed={value as boolean} onClick={() => onChange(!value)}>
      {value ? 'On' : 'Off'}
    </Button>
  );
}

/** It acts as it goes down. A click with no pointer behind it is a key's. */
function Pad({ to, label, index }: { to: Exclude<Target, ValueTarget>; label: string; index: number }): ReactElement {
  const performing = useStudio(({ stage }) => stage.performing !== null);
  const key = to.kind === 'fire' && to.gated ? PAD_KEY + index : undefined;
  const press = (held?: number): void =>
    act(to.kind === 'fire' ? { kind: 'fire', clip: to.clip, gain: 1, rate: 1, key: held } : to);
  return (
    <Button
      className="stage-pad"
      icon={Zap}
      label={label}
      title={performing ? label : 'Start the performance first'}
      disabled={!performing}
      onPointerDown={({ button, currentTarget, pointerId }) => {
        if (button !== 0 || !performing) return;
        currentTarget.setPointerCapture(pointerId);
        press(key);
      }}
      onLostPointerCapture={() => key !== undefined && act({ kind: 'release', key })}
      onClick={({ detail }) => detail === 0 && press()}
    />
  );
}

export function LargeControl({ control, piece, index }: ControlProps & { index: number }): ReactElement {
  const { from, to } = control;
  const name = describeTarget(to, piece);
  const scale = scaleOf(to, piece);
  const owner = (piece.clips.length > 1 || to.kind === 'mix') && targetOwner(to, piece);
  return (
    <div className="stage-control">
      <h3 title={name}>
        {owner && <small className="clipped dim">{owner}</small>}
        <span>{targetLabel(to, piece)}</span>
      </h3>
      {hasValue(to) ? (
        scale && <ValueControl {...{ control, piece, scale, to }} />
      ) : (
        <Pad {...{ to, index }} label={name} />
      )}
      <div className="row">
        <span className="grow clipped dim">{from && shortSource(from)}</span>
        <LearnButton target={to} name={name} />
      </div>
    </div>
  );
}
