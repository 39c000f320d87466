import { memo, useContext, type CSSProperties, type ReactElement } from 'react';
import { labelAt } from '../../../core/base/parameters/addresses';
import type { DimensionSettings } from '../../../core/generators/kits/locus/dimension';
import { isRandom } from '../../../core/generators/kits/locus/function-generator';
import { EditedClip, useSetting } from '../parameters/edited-clip';
import { FunctionEditor } from './function-editor';
import { ZonesControls } from './zones-controls';

function DimensionZones({ dimension, label }: { dimension: string; label: string }): ReactElement {
  const { position, extent } = useSetting<DimensionSettings>(dimension);
  const scatters = [position, extent].some((settings) => isRandom(settings) && settings.mult !== 0);
  const idle = scatters ? undefined : 'Give the extent a random mode and a mult to steer in.';
  return <ZonesControls address={`${dimension}/zones`} {...{ label, idle }} />;
}

interface DimensionEditorProps {
  /** Of a group that `dimensionParameters` declared. */
  address: string;
  /** Its place among the dimensions, which gives its colour. */
  index: number;
}

const HUES = 6;

export function hueOf(index: number): { hue: string; style: CSSProperties } {
  const hue = `hue-${(index % HUES) + 1}`;
  return { hue, style: { '--hue': `var(--${hue})` } as CSSProperties };
}

export const DimensionEditor = memo(function DimensionEditor({ address, index }: DimensionEditorProps) {
  const label = labelAt(useContext(EditedClip).parameters, address);
  const { hue, style } = hueOf(index);
  return (
    <div className="dimension" style={style}>
      <FunctionEditor address={`${address}/position`} hue={hue}>
        <h3 className="heading">{label}</h3>
        <span className="function-role">position</span>
      </FunctionEditor>
      <FunctionEditor address={`${address}/extent`} hue={hue}>
        <span className="function-role">extent</span>
        <DimensionZones dimension={address} label={label} />
      </FunctionEditor>
    </div>
  );
});
