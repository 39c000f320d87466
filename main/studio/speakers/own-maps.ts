/** Copies of the maps that the user has saved or opened, so that they are at hand when their files are not. */
import * as v from 'valibot';
import { within } from '../../../core/base/input-error';
import { layoutFrom, serialiseLayout, type Layout } from '../../../core/space/layout';
import { jsonFile } from '../../io/settings/settings-file';
import { describeFailure } from '../workbench';

const MOST_MAPS = 100;

const layoutsFrom = (maps: unknown[]): Layout[] =>
  maps.map((map, index) => within(`maps[${index}]`, () => layoutFrom(map, 'untitled')));

const MAPS = jsonFile({
  subject: 'maps',
  version: 1,
  schema: v.object({ maps: v.pipe(v.array(v.unknown()), v.transform(layoutsFrom)) }),
  empty: { maps: [] },
  text({ format, version, maps }) {
    const texts = maps.map((layout) => serialiseLayout(layout).trimEnd());
    return `{ "format": "${format}", "version": ${version}, "maps": [\n${texts.join(',\n')}\n] }`;
  },
});

function without(layouts: Layout[], layout: Layout): Layout[] {
  return layouts.filter((other) => other.name !== layout.name || serialiseLayout(other) !== serialiseLayout(layout));
}

export class OwnMaps {
  /** Newest first. Several may have one name. */
  layouts: Layout[] = [];
  private failed = false;

  constructor(private readonly warn: (text: string) => void) {
    this.take(() => MAPS.read());
  }

  keep(layout: Layout): void {
    this.change((layouts) => [layout, ...without(layouts, layout)].slice(0, MOST_MAPS));
  }

  forget(layout: Layout): void {
    this.change((layouts) => without(layouts, layout));
  }

  private change(changed: (layouts: Layout[]) => Layout[]): void {
    this.layouts = changed(this.layouts);
    this.take(() => MAPS.update(({ maps }) => ({ maps: changed(maps) })));
  }

  private take(stored: () => { maps: Layout[] }): void {
    try {
      this.layouts = stored().maps;
    } catch (error) {
      if (!this.failed)
        this.warn(`${describeFailure(error)} Until then, the list of your maps lasts only for this run.`);
      this.failed = true;
    }
  }
}
