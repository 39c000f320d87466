import { InputError } from '../../../core/base/input-error';
import { quoted } from '../../../core/base/text/wording';
import type { MapEntry } from '../../../core/protocol/subjects/speakers';
import { serialiseLayout, type Layout } from '../../../core/space/layout';
import { builtInLayouts } from '../../material/layouts/load-layout';
import type { Workbench } from '../workbench';
import { OwnMaps } from './own-maps';

type Offer = MapEntry & { layout: Layout };

const EDITED = ' (edited)';

/** Maps of one name are numbered from the oldest. The newest has the plain id, so a program that asks by name gets it. */
function offers(layouts: Layout[], builtIn: boolean): Offer[] {
  return layouts.map((layout) => {
    const { name, description } = layout;
    const namesakes = layouts.filter((other) => other.name === name);
    const number = namesakes.length - namesakes.indexOf(layout);
    const id = `${builtIn ? 'built-in' : 'own'}${number < namesakes.length ? `-${number}` : ''}:${name}`;
    return { id, name: number > 1 ? `${name} (${number})` : name, description, builtIn, layout };
  });
}

/** The maps to choose from, and which of them the layout is. */
export class Chooser {
  readonly own: OwnMaps;
  private readonly builtIn = offers(builtInLayouts(), true);
  /** Any other layout that turns up on the bench has been opened from a file or pasted. */
  private readonly known = new WeakSet<Layout>();
  private last: Layout;

  constructor(private readonly bench: Workbench) {
    this.own = new OwnMaps((text) => bench.notify('warning', text));
    this.known.add((this.last = bench.work.layout));
    this.publish();
    bench.watch(() => this.follow());
  }

  find(id: string): Offer {
    const offer = this.all().find((candidate) => candidate.id === id);
    if (!offer) throw new InputError(`There is no map ${quoted(id)} in the list any more.`);
    return offer;
  }

  isBuiltInName(name: string): boolean {
    return this.builtIn.some((offer) => offer.name === name || offer.name + EDITED === name);
  }

  /** True if it differs from every one of the user's maps that has its name, and there are some. */
  isVariant(layout: Layout): boolean {
    return this.idOf(layout) === null && this.own.layouts.some(({ name }) => name === layout.name);
  }

  isBuiltIn(layout: Layout): boolean {
    const id = this.idOf(layout);
    return id !== null && this.find(id).builtIn;
  }

  /** An edit that changes nothing leaves nothing to undo. */
  edit(label: string, layout: Layout, gesture?: string): void {
    this.known.add(layout);
    if (serialiseLayout(layout) !== serialiseLayout(this.bench.work.layout))
      this.bench.edit(label, { layout }, gesture);
  }

  /** Puts another hall in the place of this one. */
  replace(label: string, layout: Layout): void {
    this.keepIfEdited(this.last);
    this.edit(label, layout);
    this.publish();
  }

  publish(): void {
    const maps = this.all().map(({ layout, ...entry }) => entry);
    this.bench.publish({ maps, chosenMap: this.idOf(this.bench.work.layout) });
  }

  private all(): Offer[] {
    return [...offers(this.own.layouts, false), ...this.builtIn];
  }

  private idOf(layout: Layout): string | null {
    const named = this.all().filter((offer) => offer.layout.name === layout.name);
    return named.findLast((offer) => serialiseLayout(offer.layout) === serialiseLayout(layout))?.id ?? null;
  }

  /** Undo would bring it back, but not after a restart. */
  private keepIfEdited(layout: Layout): void {
    if (this.idOf(layout) !== null) return;
    const clashes = !layout.name.endsWith(EDITED) && this.all().some(({ name }) => name === layout.name);
    this.own.keep(clashes ? { ...layout, name: layout.name + EDITED } : layout);
  }

  private follow(): void {
    const { layout } = this.bench.work;
    if (layout === this.last) return;
    if (!this.known.has(layout) && this.idOf(layout) === null) {
      this.keepIfEdited(this.last);
      this.own.keep(layout);
    }
    this.known.add((this.last = layout));
    this.publish();
  }
}
