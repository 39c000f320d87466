import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { PresetFacts } from '../../core/protocol/subjects/library';
import { startDragging } from '../controls/dragged';
import { call, sendLatest } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { useLatestValue } from '../studio/use-latest';
import { loadAsSketch } from './choosing';
import { RowList } from './row-list';
import { matcher, searchable } from './sound-rows';

function render({ name, title, description }: PresetFacts): ReactElement {
  return (
    <div
      className="library-preset"
      title={description}
      draggable
      onDragStart={({ dataTransfer }) => startDragging(dataTransfer, 'preset', name)}
    >
      <h3 className="clipped">{title}</h3>
      <p>{description}</p>
    </div>
  );
}

export function PresetBrowser({ search }: { search: string }): ReactNode {
  const presets = useLatestValue([], () => call('library.presets'));
  const rows = useMemo(() => {
    const matches = matcher(search);
    const found = presets?.filter(({ title, description }) => matches(searchable(title, description)));
    const isNamed = ({ title }: PresetFacts): number => Number(matches(searchable(title)));
    return found?.sort((a, b) => isNamed(b) - isNamed(a)).map((preset) => ({ ...preset, key: preset.name }));
  }, [presets, search]);
  if (!rows) return null;
  if (rows.length === 0) return <p className="empty">No preset has this in its name or its description.</p>;
  return (
    <RowList<PresetFacts & { key: string }>
      label="Presets"
      key={search}
      rows={rows}
      firstChoice={search ? rows[0] : undefined}
      rowHeight={92}
      render={render}
      onPick={({ name }) => sendLatest('audition', 'audition.preset', { name })}
      onUse={({ name }) => loadAsSketch(name).catch(reportFailure)}
    />
  );
}
