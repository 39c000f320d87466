import { useCallback, useState, type ReactElement } from 'react';
import type { DescriptorName } from '../../../../core/base/signal/descriptors';
import { TABLE_LABELS, TABLE_NAMES } from '../../../../core/generators/kits/agents/biases';
import type { AgentsInsight, TableInsight } from '../../../../core/generators/kits/agents/insight';
import { DESCRIPTOR_NAMES } from '../../../../core/sounds/corpus/corpus';
import { Canvas, type Draw } from '../../../controls/canvas';
import { Select } from '../../../controls/choices';
import { drawCorpus, drawTable } from './draw-thoughts';

const AXES = DESCRIPTOR_NAMES.map((name) => [name, TABLE_LABELS[name]] as const);

export function CorpusView({ insight }: { insight?: AgentsInsight }): ReactElement {
  const [across, setAcross] = useState<DescriptorName>('duration');
  const [up, setUp] = useState<DescriptorName>('pitch');
  const draw = useCallback<Draw>(
    (context, size) => insight && drawCorpus(context, size, insight, [across, up]),
    [insight, across, up],
  );
  return (
    <div className="thought-corpus">
      <header>
        <h3 className="heading grow">Corpus</h3>
        <Select<DescriptorName> label="Up" value={up} options={AXES} onChange={setUp} />
        <span className="dim">by</span>
        <Select<DescriptorName> label="Across" value={across} options={AXES} onChange={setAcross} />
      </header>
      {insight?.corpus.size === 0 ? (
        <p className="empty">Nothing has been heard yet. Play a note and let it die, or lower the onset level.</p>
      ) : (
        <Canvas draw={draw} role="img" aria-label="The corpus, and what each agent plays" />
      )}
    </div>
  );
}

function Table({ label, table }: { label: string; table?: TableInsight }): ReactElement {
  const draw = useCallback<Draw>((context, size) => table && drawTable(context, size, table), [table]);
  return (
    <figure title={`${label}: the chance of each value, from low to high, less a zone for each group that sounds.`}>
      <figcaption className="clipped">{label}</figcaption>
      <Canvas draw={draw} role="img" aria-label={`${label} table`} />
    </figure>
  );
}

export function TablesView({ insight }: { insight?: AgentsInsight }): ReactElement {
  return (
    <div className="thought-tables" role="group" aria-label="Probability tables">
      {TABLE_NAMES.map((name) => (
        <Table key={name} label={TABLE_LABELS[name]} table={insight?.tables?.[name]} />
      ))}
    </div>
  );
}
