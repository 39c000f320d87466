import { ArrowLeftRight, ArrowUpDown } from 'lucide-react';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { labelAt, parameterAt } from '../../../core/base/parameters/addresses';
import type { NumberParameter, ParameterValue } from '../../../core/base/parameters/parameters';
import { TIME, type PatchedFunction } from '../../../core/generators/kits/locus/function-generator';
import { newGesture } from '../../controls/drag';
import { CurvePad } from '../curves/curve-pad';
import { EditedClip, useChangeSetting, useSetting } from '../parameters/edited-clip';
import { ParameterControl } from '../parameters/parameter-control';
import { PatchCaption, PatchControls } from './patch-controls';

interface FunctionEditorProps {
  /** Of a group that `functionParameters` declared. */
  address: string;
  hue: string;
  /** What stands before its menus. */
  children: ReactNode;
}

/** Half of the usual mult, as a round figure. */
function reachOf({ max, usual }: NumberParameter): number {
  const half = (usual?.[1] ?? max) / 2;
  return Number(half.toPrecision(half < 10 ? 1 : 2));
}

export function FunctionEditor({ address, hue, children }: FunctionEditorProps): ReactElement {
  const { parameters } = useContext(EditedClip);
  const settings = useSetting<PatchedFunction>(address);
  const change = useChangeSetting();
  const mult = parameterAt(parameters, `${address}/mult`) as NumberParameter;
  const label = labelAt(parameters, address);
  const reach = reachOf(mult);

  /** A curve does nothing while mult is 0, so whoever draws or picks one gets a mult with it. */
  function changeCurve(curve: ParameterValue, gesture = newGesture()): void {
    change(`${address}/curve`, curve, gesture);
    if (settings.mult === 0) change(`${address}/mult`, reach, gesture);
  }

  return (
    <div className="function" role="group" aria-label={label}>
      <header>
        <div className="row grow">{children}</div>
        <PatchControls {...{ address, label, reach }} />
        <ParameterControl address={`${address}/curve`} onChange={changeCurve} />
        <ParameterControl address={`${address}/invert`} icon={ArrowUpDown} />
        <ParameterControl address={`${address}/reverse`} icon={ArrowLeftRight} />
        <ParameterControl address={`${address}/mode`} />
      </header>
      <CurvePad {...{ label, settings, reach, hue }} unit={mult.unit} onDraw={changeCurve}>
        {settings.follows !== TIME && <PatchCaption follower={settings} />}
      </CurvePad>
      <div className="function-numbers">
        <ParameterControl address={`${address}/add`} caption="add" />
        <ParameterControl address={`${address}/mult`} caption="mult" />
        <ParameterControl address={`${address}/repeat`} caption="repeat" step={1} />
      </div>
    </div>
  );
}
