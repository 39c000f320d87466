import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { channelCount } from '../../core/space/layout';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { chooseFiles } from '../files/choose-files';
import { fileName } from '../files/file-names';
import { call, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { useLatestValue } from '../studio/use-latest';

type Option = readonly [value: string, name: string];

interface LayoutChoiceProps {
  label: string;
  /** A built-in name, one of `others`, or a map's path. Null is the studio's own layout. */
  value: string | null;
  onChange(value: string | null): void;
  /** Takes the place of `onChange` for a map's file. */
  onFile?(path: string): unknown;
  others: readonly Option[];
  /** These are listed first. */
  likely?: readonly string[];
}

const STUDIO = '';

export function LayoutChoice({
  label,
  value,
  onChange,
  onFile = onChange,
  others,
  likely = [],
}: LayoutChoiceProps): ReactElement {
  const layout = useStudio((state) => state.layout);
  const layouts = useLatestValue([], () => call('export.layouts')) ?? [];
  const builtIn = layouts.map(({ name, channels }): Option => [name, `${name} · ${channels} channels`]);

  const named = [...builtIn, ...others].sort(([a], [b]) => Number(likely.includes(b)) - Number(likely.includes(a)));
  const options: Option[] = [
    [STUDIO, `The studio’s layout: ${layout.name} · ${channelCount(layout)} channels`],
    ...named,
  ];
  if (value !== null && !named.some(([name]) => name === value)) options.unshift([value, fileName(value)]);

  async function chooseMap(): Promise<void> {
    const [path] = await chooseFiles({ mode: 'open', title: 'Choose a loudspeaker map' });
    if (path !== undefined) await onFile(path);
  }
  return (
    <div className="row">
      <Select
        label={label}
        style={{ flex: 1 }}
        options={options}
        value={value ?? STUDIO}
        onChange={(name) => onChange(name === STUDIO ? null : name)}
      />
      <Button icon={FolderOpen} label="Choose a map file" onClick={() => chooseMap().catch(reportFailure)} />
    </div>
  );
}
