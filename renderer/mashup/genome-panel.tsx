import { Ban, Plus, Star, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { GenomeView } from '../../core/composers/mashup/genome';
import { Button } from '../controls/button';
import { Panel } from '../controls/panel';
import { send, useStudio } from '../studio/connection';
import { chooseWord, steer, useWord } from './actions';
import { GenomeGraph } from './genome-graph';

function WordBar({ genome }: { genome: GenomeView }): ReactElement {
  const word = useWord();
  const disabled = word.trim() === '';
  const isFavoured = genome.words.some((gene) => gene.favoured && gene.word === word);
  return (
    <div className="mashup-words row">
      <input
        className="field mashup-word grow"
        aria-label="Word"
        placeholder="Type a word, or click one"
        value={word}
        onChange={({ target }) => chooseWord(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && !disabled && steer('add', word)}
      />
      <Button icon={Plus} disabled={disabled} onClick={() => steer('add', word)}>
        Add
      </Button>
      <Button icon={Star} disabled={disabled} pressed={isFavoured} onClick={() => steer('favour', word)}>
        Favour
      </Button>
      <Button icon={Ban} disabled={disabled} onClick={() => steer('ban', word)}>
        Ban
      </Button>
    </div>
  );
}

function Bans({ words }: { words: string[] }): ReactElement {
  return (
    <div className="mashup-bans row" role="group" aria-label="Banned words">
      <span className="dim">Banned</span>
      {words.map((word) => (
        <Button
          key={word}
          icon={X}
          look="quiet"
          title="Lift the ban"
          onClick={() => send('mashup.steer', { how: 'ban', word, on: false })}
        >
          {word}
        </Button>
      ))}
    </div>
  );
}

export function GenomePanel(): ReactElement {
  const { view, status } = useStudio(({ mashup }) => mashup);
  const standing = view && `generation ${view.genome.generation}, ${view.genome.words.length} words`;
  return (
    <Panel
      title="Genome"
      className="mashup-genome"
      tools={<span className="dim">{status === 'gathering' ? 'Looking for the first sound…' : standing}</span>}
    >
      {view ? (
        <>
          <GenomeGraph view={view} />
          {view.genome.banned.length > 0 && <Bans words={view.genome.banned} />}
          <WordBar genome={view.genome} />
        </>
      ) : (
        <p className="empty">
          Type a seed word, add a library or go online, and press Start. The mashup gathers related sounds, composes
          with them, and moves on by association.
        </p>
      )}
    </Panel>
  );
}
