import { isDeepStrictEqual } from 'node:util';
import type { Gain } from '../../../core/base/units';
import { speakerGroups, withGroupLevel, type SpeakerGroup } from '../../../core/space/speaker-groups';
import type { SoundOutput } from '../output/sound-output';
import type { Workbench } from '../workbench';

/** The faders of the venue's groups of loudspeakers. Like the master level, they stay from one piece to the next. */
export class StudioGroups {
  private groups: SpeakerGroup[] = [];

  constructor(
    private readonly bench: Workbench,
    private readonly output: SoundOutput,
  ) {
    bench.publish({ speakerGroups: [] });
    bench.watch(() => this.follow());
    output.on('venue', () => this.follow());
    output.on('engine', (engine) => engine.setGroups(this.groups));
    this.follow();
  }

  move(name: string, level: Gain): void {
    this.change(withGroupLevel(this.groups, name, level));
  }

  /** While monitoring, the channels are not the layout's. */
  private follow(): void {
    const found = this.output.venue?.monitoring ? [] : speakerGroups(this.bench.work.layout);
    const levelOf = (name: string): Gain => this.groups.find((group) => group.name === name)?.level ?? 1;
    const groups = found.map((group) => ({ ...group, level: levelOf(group.name) }));
    if (!isDeepStrictEqual(groups, this.groups)) this.change(groups);
  }

  private change(groups: SpeakerGroup[]): void {
    this.groups = groups;
    this.output.engine?.setGroups(groups);
    this.bench.publish({ speakerGroups: groups });
  }
}
