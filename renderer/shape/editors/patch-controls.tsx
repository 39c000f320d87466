import { Cable } from 'lucide-react';
import { useContext, useId, type ReactElement } from 'react';
import { listParameters, type ParameterTable, type ParameterValue } from '../../../core/base/parameters/parameters';
import { TIME, type PatchedFunction } from '../../../core/generators/kits/locus/function-generator';
import { patchOf } from '../../../core/generators/kits/locus/patch';
import { Button } from '../../controls/button';
import { newGesture } from '../../controls/drag';
import { call } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { figure } from '../curves/plot';
import { EditedClip, useSetting, useSoundGroup } from '../parameters/edited-clip';
import { ParameterControl } from '../parameters/parameter-control';

/** That of the first number which the leader declares. */
function unitOf(parameters: ParameterTable, leader: string): string {
  const numbers = listParameters({ leader: parameters[leader] }).flatMap(([, it]) => (it.kind === 'number' ? it : []));
  return numbers[0].unit;
}

/** Says what a patched curve runs along. */
export function PatchCaption({ follower }: { follower: PatchedFunction }): ReactElement | undefined {
  const unit = unitOf(useContext(EditedClip).parameters, follower.follows);
  const group = useSoundGroup();
  if (!group) return undefined;
  const { from, to } = patchOf(group.wiring, follower);
  return (
    <span className="patch-caption">
      {follower.follows} {from === to ? 'does not move' : `${figure(from, '')} → ${figure(to, unit)}`}
    </span>
  );
}

interface PatchControlsProps {
  /** Of a group that `functionParameters` declared. */
  address: string;
  label: string;
  /** The mult to give a function whose own is 0. */
  reach: number;
}

export function PatchControls({ address, label, reach }: PatchControlsProps): ReactElement {
  const { id, parameters } = useContext(EditedClip);
  const popoverId = useId();
  const { follows, mult, curve } = useSetting<PatchedFunction>(address);
  const patched = follows !== TIME;

  /** A function that stands still would follow nothing, so it is given a slope. */
  async function follow(leader: ParameterValue): Promise<void> {
    const gesture = newGesture();
    const set = (name: string, value: ParameterValue): Promise<unknown> =>
      call('clip.set', { id, address: `${address}/${name}`, value, gesture });
    await set('follows', leader);
    // The ends were in the old leader's unit.
    await Promise.all([set('from', 0), set('to', 0)]);
    if (leader === TIME) return;
    if (curve === 'flat') await set('curve', 'rise');
    if (mult === 0) await set('mult', reach);
  }

  return (
    <>
      <Button
        icon={Cable}
        look="quiet"
        label={`${label} patch`}
        title={patched ? `${label} follows ${follows}` : 'Follow another dimension in place of time'}
        pressed={patched}
        popoverTarget={popoverId}
      />
      <div id={popoverId} className="settings-popover" popover="auto">
        <h3 className="heading">{label}</h3>
        <p className="dim">The curve can run along another dimension, such as spread along rate.</p>
        <div className="form">
          <span>Follows</span>
          <ParameterControl address={`${address}/follows`} onChange={(leader) => follow(leader).catch(reportFailure)} />
          {patched && (
            <>
              <span>From</span>
              <ParameterControl address={`${address}/from`} unit={unitOf(parameters, follows)} />
              <span>To</span>
              <ParameterControl address={`${address}/to`} unit={unitOf(parameters, follows)} />
            </>
          )}
        </div>
        {patched && <p className="dim">While these two are equal, the curve spans the whole range of {follows}.</p>}
      </div>
    </>
  );
}
