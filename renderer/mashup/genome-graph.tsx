import { useEffect, useReducer, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { MashupView } from '../../core/protocol/subjects/mashup';
import { useSize } from '../controls/canvas';
import { chooseWord, steer, useWord } from './actions';
import { GenomeLayout, type Node } from './genome-layout';

const MARGIN = { x: 60, y: 26 };
const LONGEST_LABEL = 22;
const STEPS: Partial<Record<string, number>> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** From the layout's units to the pixels of one axis, so that the graph fills its room and its words keep their size. */
function fitted(values: number[], room: number, margin: number): (value: number) => number {
  const [low, high] = [Math.min(-120, ...values), Math.max(120, ...values)];
  return (value) => margin + ((value - low) / (high - low)) * (room - 2 * margin);
}

export function GenomeGraph({ view: { genome, pool } }: { view: MashupView }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(holder);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [layout] = useState(() => new GenomeLayout(redraw));
  const chosen = useWord();
  useEffect(() => layout.follow(genome), [layout, genome]);
  useEffect(() => () => layout.stop(), [layout]);

  const { nodes, links } = layout;
  const across = fitted(
    nodes.map(({ x }) => x),
    width,
    MARGIN.x,
  );
  const down = fitted(
    nodes.map(({ y }) => y),
    height,
    MARGIN.y,
  );
  const at = nodes.findIndex(({ word }) => word === chosen);
  const classesOf = ({ word, favoured }: Node): string =>
    [favoured && 'favoured', word === chosen && 'chosen', pool.some(({ query }) => query === word) && 'fruitful']
      .filter(Boolean)
      .join(' ');

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || nodes.length === 0) return;
    if (step) chooseWord(nodes[at < 0 ? 0 : (at + step + nodes.length) % nodes.length].word);
    else if (at >= 0 && event.key === 'f') steer('favour', chosen);
    else if (at >= 0 && event.key === 'b') steer('ban', chosen);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div ref={holder} className="mashup-graph">
      <svg
        role="listbox"
        aria-label="Words of the genome. Arrows choose, F favours and B bans."
        aria-activedescendant={at < 0 ? undefined : `gene-${at}`}
        tabIndex={0}
        {...{ width, height, onKeyDown }}
      >
        {links.map(({ source, target }, index) => (
          <line key={index} x1={across(source.x)} y1={down(source.y)} x2={across(target.x)} y2={down(target.y)} />
        ))}
        {nodes.map((node, index) => (
          <g
            key={node.word}
            id={`gene-${index}`}
            role="option"
            aria-label={node.word}
            aria-selected={index === at}
            className={classesOf(node)}
            transform={`translate(${across(node.x)} ${down(node.y)})`}
            onClick={() => chooseWord(node.word)}
          >
            <circle r={2 + 5 * node.rank ** 2} />
            <text y={-6 - 5 * node.rank ** 2} fontSize={10 + 4 * node.rank ** 3} opacity={0.55 + 0.45 * node.rank}>
              {node.word.length > LONGEST_LABEL ? `${node.word.slice(0, LONGEST_LABEL - 1)}…` : node.word}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}
