import { ListPlus, Pin, Play, X } from 'lucide-react';
import { memo, useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { isKept, sameRecipe, variationNumber } from '../../../core/piece/variations';
import { Button } from '../../controls/button';
import { startDragging } from '../../controls/dragged';
import { send, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { shapedClip, type ShapedClip } from '../../studio/shaped-clip';
import { describeContent } from '../content-wording';
import { Picture } from './picture';
import { placeOnTimeline } from './playing';

const Variation = memo(function Variation({ variation, current }: { variation: ShapedClip; current: boolean }) {
  const { id, name, seed, content } = variation;
  const kept = isKept(variation);
  const number = variationNumber(variation);
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (current) card.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Delete' || key === 'Backspace') send('variation.delete', { id });
  }

  return (
    <li
      ref={card}
      className="variation"
      aria-label={`Variation ${number}`}
      aria-current={current}
      draggable
      onDragStart={({ dataTransfer }) => startDragging(dataTransfer, 'clip', id)}
      onKeyDown={onKeyDown}
    >
      <button
        type="button"
        className="variation-picture"
        aria-label="Recall"
        title={`${name}, seed ${seed}: ${content.problem ?? describeContent(variation)}\nClick to recall its settings and seed.`}
        onClick={() => send('variation.recall', { id, into: shapedClip().id })}
      >
        <Picture id={id} />
      </button>
      <footer>
        <span className="grow clipped">{number}</span>
        <Button icon={Play} look="quiet" label="Hear" onClick={() => send('audition.clip', { id })} />
        <Button
          icon={Pin}
          look="quiet"
          label="Keep"
          title="Keep it, so that newer ones do not push it out"
          pressed={kept}
          onClick={() => send('variation.keep', { id, kept: !kept })}
        />
        <Button
          icon={ListPlus}
          look="quiet"
          label="Add to the timeline"
          onClick={() => placeOnTimeline(id).catch(reportFailure)}
        />
        <Button icon={X} look="quiet" label="Delete" onClick={() => send('variation.delete', { id })} />
      </footer>
    </li>
  );
});

export function VariationList({ clip }: { clip: ShapedClip }): ReactElement {
  const variations = useStudio((state) => state.variations);
  return (
    <section className="variations" aria-label="Variations">
      {variations.length === 0 ? (
        <p className="dim">
          Drag on a curve to shape the group, then press <b>Space</b> to fire a variation. Each one that you hear stays
          here.
        </p>
      ) : (
        <ol onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}>
          {variations.map((variation) => (
            <Variation
              key={variationNumber(variation) || variation.id}
              variation={variation}
              current={sameRecipe(variation, clip)}
            />
          ))}
        </ol>
      )}
    </section>
  );
}
