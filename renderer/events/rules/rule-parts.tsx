import { FolderOpen, Minus, Plus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Rule } from '../../../core/events/editing/rule';
import { distinctNames } from '../../../core/events/sound-name';
import { Button } from '../../controls/button';
import { Select } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import { chooseFiles } from '../../files/choose-files';
import { SOUND_EXTENSIONS } from '../../files/file-names';
import { useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { ConditionRow } from './rule-rows';

/** With no item, the one at the index is removed. */
export function withItem<Item>(items: readonly Item[], index: number, item?: Item): Item[] {
  return items.flatMap((old, at) => (at !== index ? [old] : item === undefined ? [] : [item]));
}

interface PartProps {
  rule: Rule;
  change(parts: Partial<Rule>): void;
}

export function Conditions({ rule: { where }, change }: PartProps): ReactElement[] {
  return where.map((all, group) => (
    <Fragment key={group}>
      {group > 0 && <span className="events-or">or</span>}
      {all.map((part, at) => (
        <ConditionRow
          key={at}
          part={part}
          onChange={(next) =>
            change({ where: withItem(where, group, withItem(all, at, next)).filter(({ length }) => length > 0) })
          }
        />
      ))}
    </Fragment>
  ));
}

export function Chance({ rule: { chance }, change }: PartProps): ReactElement {
  return (
    <div
      className="row events-chance"
      title="That a matching event is taken. Several points are spread evenly over the group."
    >
      <span className="dim">Chance</span>
      {chance.map((point, at) => (
        <NumberField
          key={at}
          label={`Chance at point ${at + 1}`}
          prefix={at > 0 ? 'to' : undefined}
          unit="%"
          min={0}
          max={100}
          value={100 * point}
          onChange={(percent) => change({ chance: withItem(chance, at, percent / 100) })}
        />
      ))}
      {chance.length > 1 && (
        <Button
          look="quiet"
          icon={Minus}
          label="Remove the last point"
          onClick={() => change({ chance: chance.slice(0, -1) })}
        />
      )}
      <Button
        look="quiet"
        icon={Plus}
        label="Add a point, so that the chance changes over the group"
        onClick={() => change({ chance: [...chance, 1 - chance[chance.length - 1]] })}
      />
    </div>
  );
}

export function Sound({ rule: { action, sound = '' }, change }: PartProps): ReactElement {
  const { palette, files } = useStudio((state) => state.library);
  const sounds = new Set([...(action === 'layer' ? [''] : []), sound, ...files, ...palette]);
  async function choose(): Promise<void> {
    const [path] = await chooseFiles({ mode: 'open', title: 'Choose a sound', extensions: SOUND_EXTENSIONS });
    if (path !== undefined) change({ sound: path });
  }
  return (
    <div className="row">
      <span className="dim">With</span>
      <Select
        label="Sound"
        title={`${sound || 'Sound'}. One can be dragged here from the browser.`}
        style={{ flex: 1 }}
        value={sound}
        options={[...distinctNames(sounds)].map(([one, name]) => [one, one ? name : 'its own sound'] as const)}
        onChange={(next) => change({ sound: next || undefined })}
      />
      <Button
        look="quiet"
        icon={FolderOpen}
        label="Choose a sound file"
        onClick={() => choose().catch(reportFailure)}
      />
    </div>
  );
}
