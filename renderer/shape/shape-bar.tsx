import { ArrowLeft, Dices, GripVertical, List, ListPlus, Radio, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { SEED_RANGE } from '../../core/base/random/random';
import { GENERATORS } from '../../core/generators/registry';
import { SKETCH } from '../../core/protocol/subjects/clips';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { startDragging } from '../controls/dragged';
import { NumberField } from '../controls/number-field';
import { TextField } from '../controls/text-field';
import { runAction } from '../frame/actions';
import { shownKeys } from '../frame/keys';
import { send, sendLatest, useStudio } from '../studio/connection';
import { shapeClip } from '../studio/place';
import type { ShapedClip } from '../studio/shaped-clip';
import { describeContent } from './content-wording';

const GENERATOR_OPTIONS = GENERATORS.map(({ name, label }) => [name, label] as const);

interface ShapeBarProps {
  clip: ShapedClip;
  /** Whether the plain form is shown, for a generator that has an editor of its own too. */
  listed?: boolean;
  onList(listed: boolean): void;
}

/** Says what is being shaped, and fires it. */
export function ShapeBar({ clip, listed, onList }: ShapeBarProps): ReactElement {
  const { id, name, seed, content } = clip;
  const performing = useStudio(({ stage }) => stage.performing !== null);
  const isSketch = id === SKETCH;
  return (
    <header className={isSketch ? 'shape-bar' : 'shape-bar of-piece'}>
      {isSketch ? (
        <h2
          className="heading row"
          title="The sketch is not part of the piece until you add it to the timeline."
          draggable
          onDragStart={({ dataTransfer }) => startDragging(dataTransfer, 'clip', id)}
        >
          <GripVertical size={14} aria-hidden />
          Sketch
        </h2>
      ) : (
        <>
          <Button icon={ArrowLeft} title="Back to the sketch (B)" onClick={() => shapeClip(SKETCH)}>
            Sketch
          </Button>
          <h2 className="heading" title="What you change here changes the piece.">
            Clip of the piece
          </h2>
        </>
      )}
      <Select
        label="Generator"
        title="The generator. Another one keeps the locus."
        value={clip.generator}
        options={GENERATOR_OPTIONS}
        onChange={(generator) => send('clip.setGenerator', { id, generator })}
      />
      <TextField
        label="Name of the group"
        value={name}
        onChange={(typed) => send('clip.setName', { id, name: typed })}
      />
      {content.problem ? (
        <span className="grow clipped shape-problem" title={content.problem}>
          {content.problem}
        </span>
      ) : (
        <span className="grow clipped dim">{describeContent(clip)}</span>
      )}
      {listed !== undefined && (
        <Button icon={List} look="quiet" label="List all settings" pressed={listed} onClick={() => onList(!listed)} />
      )}
      <NumberField
        label="Seed"
        prefix="seed"
        value={seed}
        {...SEED_RANGE}
        onChange={(next, gesture) => sendLatest(`${id} seed`, 'clip.setSeed', { id, seed: next, gesture })}
      />
      <Button
        icon={Dices}
        look="primary"
        title="Play it with a new seed"
        repeats
        onClick={() => runAction('shape.fire')}
      >
        Fire <kbd>Space</kbd>
      </Button>
      <Button
        icon={RotateCcw}
        title="Play it again with the same seed"
        repeats
        onClick={() => runAction('shape.replay')}
      >
        Replay <kbd>R</kbd>
      </Button>
      <Button
        icon={Radio}
        label="Perform"
        title={`Perform the ${isSketch ? 'sketch' : 'piece'}, with the Stage page’s live input, controllers and take (${shownKeys('CmdOrCtrl+Enter')})`}
        pressed={performing}
        onClick={() => runAction('stage.toggle')}
      />
      <Button
        icon={ListPlus}
        title="Add a copy at the transport’s position, on a free track"
        onClick={() => runAction('shape.place')}
      >
        To timeline <kbd>T</kbd>
      </Button>
    </header>
  );
}
