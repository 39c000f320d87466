import type { ReactElement } from 'react';
import type { PoolView } from '../../core/protocol/subjects/mashup';
import { Panel } from '../controls/panel';
import { useStudio } from '../studio/connection';
import { useSounding } from './sounding';

/** All that it shows comes from strangers, so the address too is text, and no link. */
function PoolRow({ sound: { credit, query, sources }, number }: { sound: PoolView; number: number }): ReactElement {
  const sounding = useSounding();
  const isSounding = sources.some(({ id }) => sounding.some((one) => one.id === id));
  const kinds = [...new Set(sources.map(({ kind }) => kind))].join(', ');
  return (
    <li className={isSounding ? 'sounding' : undefined}>
      <span className="mashup-number">{number}</span>
      <div className="grow">
        <p className="clipped" title={credit.title}>
          <bdi>{credit.title}</bdi>
        </p>
        <p className="dim">
          {credit.author && <bdi>{credit.author} · </bdi>}
          <bdi>{credit.licence.name}</bdi> · {credit.source}
        </p>
        {credit.address && (
          <p className="dim clipped" title={credit.address}>
            {credit.address}
          </p>
        )}
        <p className="mashup-origin clipped">
          {query ? `from "${query}"` : 'by chance'} · {kinds}
        </p>
      </div>
    </li>
  );
}

export function PoolPanel(): ReactElement {
  const view = useStudio(({ mashup }) => mashup.view);
  const downloaded = view?.downloadedBytes ? `${(view.downloadedBytes / 1e6).toFixed(1)} MB downloaded` : '';
  return (
    <Panel title="Pool" className="mashup-pool" tools={<span className="dim">{downloaded}</span>}>
      {view?.pool.length ? (
        <ol tabIndex={0} aria-label="Sounds in play, the oldest first">
          {view.pool.map((sound, index) => (
            <PoolRow key={sound.id} sound={sound} number={index + 1} />
          ))}
        </ol>
      ) : (
        <p className="empty">The sounds in play are listed here, with their credits.</p>
      )}
    </Panel>
  );
}
