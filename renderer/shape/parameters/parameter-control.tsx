import { AudioLines, type LucideIcon } from 'lucide-react';
import { useContext, type ReactElement } from 'react';
import { labelAt, parameterAt } from '../../../core/base/parameters/addresses';
import type { ParameterValue } from '../../../core/base/parameters/parameters';
import { isPlayable } from '../../../core/piece/mappings/travel';
import { SETTINGS_PREFIX } from '../../../core/piece/mix/tables';
import { Button } from '../../controls/button';
import { Select, Switch } from '../../controls/choices';
import { ParameterField, stepOf } from '../../controls/parameter-field';
import { TextField } from '../../controls/text-field';
import { chooseFiles } from '../../files/choose-files';
import { SOUND_EXTENSIONS, soundName } from '../../files/file-names';
import { useLearnable } from '../../stage/learning/use-learning';
import { clipWithId } from '../../studio/clips';
import { useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { CorpusControl } from './corpus-control';
import { EditedClip, useChangeSetting, useSetting } from './edited-clip';

interface ParameterControlProps {
  address: string;
  /** Inside a number's field, or beside a switch. */
  caption?: string;
  /** Makes a switch a small button. */
  icon?: LucideIcon;
  /** For a number whose unit depends on another setting. */
  unit?: string;
  step?: number;
  /** For a number of which no more than this can take effect. A greater setting is kept, and shown as this. */
  most?: number;
  /** Takes a change in the studio's place, for an editor that changes something else with it. */
  onChange?(value: ParameterValue, gesture?: string): void;
}

const DRAWN = 'drawn';

async function chooseSound(change: (path: string) => void): Promise<void> {
  const [path] = await chooseFiles({ mode: 'open', title: 'Choose a sound', extensions: SOUND_EXTENSIONS });
  if (path !== undefined) change(path);
}

/** The control for whatever is declared at an address. Every setting of every generator is edited through one. */
export function ParameterControl(props: ParameterControlProps): ReactElement {
  const { address, caption, icon, step, most = Infinity } = props;
  const { id, parameters } = useContext(EditedClip);
  const parameter = parameterAt(parameters, address);
  const value = useSetting(address);
  const change = useChangeSetting();
  const onChange = props.onChange ?? ((next: ParameterValue, gesture?: string) => change(address, next, gesture));
  const label = labelAt(parameters, address);
  const { source, attributes } = useLearnable({ kind: 'parameter', clip: id, address });
  const midi = isPlayable(parameter) ? `\n${source ? `Mapped to ${source}. ` : ''}Right-click for MIDI learn.` : '';
  const hasLane = useStudio((state) => clipWithId(state, id)?.lanes?.[SETTINGS_PREFIX + address] !== undefined);
  const lane = hasLane ? '\nIt has a lane on the timeline, which is heard in place of this value.' : '';
  const shared = { label, title: `${label}. ${parameter.help}${lane}${midi}`, onChange };

  function control(): ReactElement {
    switch (parameter.kind) {
      case 'number': {
        const limited = { ...parameter, max: Math.min(parameter.max, most) };
        const look = { prefix: caption, unit: props.unit, step: step ?? stepOf(parameter) };
        return <ParameterField {...shared} {...look} parameter={limited} value={Math.min(value as number, most)} />;
      }
      case 'choice':
        return <ParameterField {...shared} parameter={parameter} value={value as string} />;
      case 'text':
        return <TextField {...shared} value={value as string} />;
      case 'data':
        return <></>;
      case 'curve':
        return typeof value === 'string' ? (
          <Select {...shared} value={value} options={parameter.shapes} />
        ) : (
          <Select {...shared} value={DRAWN} options={[DRAWN, ...parameter.shapes]} />
        );
      case 'switch':
        return icon ? (
          <Button
            look="quiet"
            {...{ icon, label }}
            title={shared.title}
            pressed={value as boolean}
            onClick={() => onChange(!value)}
          >
            {caption}
          </Button>
        ) : (
          <Switch {...shared} label={caption ?? parameter.label} value={value as boolean} />
        );
      case 'corpus':
        return <CorpusControl {...{ address, label }} name={value as string} />;
      case 'sound':
        return (
          <Button
            icon={AudioLines}
            label={label}
            title={`${value}\nClick to choose another, or drop a sound on this page.`}
            onClick={() => chooseSound(onChange).catch(reportFailure)}
          >
            <span className="clipped">{soundName(value as string)}</span>
          </Button>
        );
    }
  }

  return (
    <span
      className={`parameter ${parameter.kind}-parameter`}
      data-address={address}
      data-lane={hasLane}
      {...(isPlayable(parameter) && attributes)}
    >
      {control()}
    </span>
  );
}
