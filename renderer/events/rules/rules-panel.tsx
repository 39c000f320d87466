import { FolderOpen, Plus, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import { SEED_RANGE } from '../../../core/base/random/random';
import { Button } from '../../controls/button';
import { Switch } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import { Panel } from '../../controls/panel';
import { ActionButton } from '../../frame/action-button';
import { call } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { useLatest } from '../../studio/use-latest';
import { eventCount } from '../edits';
import { RuleCard } from './rule-card';
import { loadRules, useMatching, useRuleDraft } from './rule-draft';
import { withItem } from './rule-parts';

function NoRules(): ReactElement {
  return (
    <div className="empty column">
      <p>
        A rule finds events by their numbers, and changes, replaces, layers or deletes them. Press N, or try one of
        these.
      </p>
      {useLatest([], () => call('rules.examples')).value?.map((name) => (
        <Button key={name} onClick={() => loadRules(name).catch(reportFailure)}>
          {name}
        </Button>
      ))}
    </div>
  );
}

export function RulesPanel(): ReactElement {
  const { seed, rules, inSelection } = useRuleDraft();
  const { count, problem } = useMatching();
  const { setState } = useRuleDraft;
  const usesSeed = rules.some(
    ({ chance, changes }) => chance.some((one) => one < 1) || changes.some(({ op }) => op === '~='),
  );
  const tools = (
    <>
      <ActionButton action="events.addRule" look="quiet" icon={Plus} text="Rule" />
      <ActionButton action="events.openRules" look="quiet" icon={FolderOpen} />
      <ActionButton action="events.saveRules" look="quiet" icon={Save} disabled={rules.length === 0} />
    </>
  );
  return (
    <Panel title="Rules" tools={tools}>
      {rules.length === 0 ? (
        <NoRules />
      ) : (
        <>
          <div className="events-rules">
            {rules.map((rule, at) => (
              <RuleCard
                key={at}
                rule={rule}
                number={at + 1}
                onChange={(next) => setState({ rules: withItem(rules, at, next) })}
              />
            ))}
          </div>
          <div className="events-side column events-apply">
            <div className="row">
              <Switch
                label="Only in the selection"
                value={inSelection}
                onChange={(next) => setState({ inSelection: next })}
              />
              <span className="grow" />
              {usesSeed && (
                <NumberField
                  label="Seed"
                  prefix="Seed"
                  {...SEED_RANGE}
                  value={seed}
                  onChange={(next) => setState({ seed: next })}
                />
              )}
            </div>
            {problem && <p role="alert">{problem}</p>}
            <div className="row">
              <output className="grow clipped">
                {count !== undefined && `${eventCount(count)} ${count === 1 ? 'matches' : 'match'}`}
              </output>
              <ActionButton action="events.selectMatches" text="Select" disabled={!count} />
              <ActionButton action="events.apply" look="primary" text="Apply" disabled={!count} />
            </div>
          </div>
        </>
      )}
    </Panel>
  );
}
