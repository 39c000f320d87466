/** A file in the user's folder, which any number of studios and commands may share. */
import { constants, copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError, NewerVersionError } from '../../../core/base/input-error';
import { nameBeside } from '../files/file-content';
import { ABSENT, failUnlessChanged, fileStamp, type Stamp } from '../files/file-version';
import { userFolder } from './user-folder';

/** What is in the file now (`theirs`), with the changes that led from `base` to `ours`. */
export type Merge<Content> = (base: Content, ours: Content, theirs: Content) => Content;

/** Where another program's version could not be merged, it is kept beside the file, and this gives its path. */
export type Save<Content> = (content: Content) => string | undefined;

/** Each field is ours if we changed it, and otherwise theirs. */
export function mergeFields<Content extends object>(base: Content, ours: Content, theirs: Content): Content {
  const merged = { ...theirs };
  for (const field of Object.keys({ ...base, ...ours }) as (keyof Content)[]) {
    if (!isDeepStrictEqual(base[field], ours[field])) merged[field] = ours[field];
  }
  return merged;
}

/** A file of a newer format version is never replaced, by whichever method it is written. */
export class UserFile<Content> {
  constructor(
    private readonly name: string,
    /** The content where there is no file. */
    private readonly usual: () => Content,
    private readonly readFrom: (path: string) => Content,
    private readonly writeTo: (path: string, content: Content, replacing: Stamp) => Stamp,
    private readonly merge?: Merge<Content>,
  ) {}

  get path(): string {
    return join(userFolder(), this.name);
  }

  read(path = this.path): Content {
    return existsSync(path) ? this.readFrom(path) : this.usual();
  }

  /** Reads afresh, so that what another studio added is kept, and a file that cannot be read is left alone. */
  update(changed: (content: Content) => Content): Content {
    return this.replace(this.path, () => changed(this.read())).content;
  }

  /** For a whole run. A file that cannot be read gives the usual content, and `save` then leaves it untouched. */
  open(onUnreadable: (error: unknown) => void): { content: Content; save: Save<Content> } {
    const stamp = fileStamp(this.path);
    try {
      const content = this.read();
      return { content, save: this.follow(content, stamp) };
    } catch (error) {
      onUnreadable(error);
      return { content: this.usual(), save: () => undefined };
    }
  }

  /** The way to save over the version that is there now, keeping whatever others write meanwhile. */
  follow(base = this.usual(), known = fileStamp(this.path)): Save<Content> {
    const { path } = this;
    /** Whether the version that we know holds others' changes besides `base`. */
    let isMerged = false;
    return (ours) => {
      let aside: string | undefined;
      const written = this.replace(path, (stamp) => {
        if (stamp === ABSENT || (stamp === known && !isMerged)) return ours;
        const theirs = this.readIfPossible(path);
        if (theirs && this.merge) return this.merge(base, ours, theirs);
        if (isDeepStrictEqual(theirs, base) || isDeepStrictEqual(theirs, ours)) return ours;
        copyFileSync(path, (aside = nameBeside(path, 'changed elsewhere')), constants.COPYFILE_EXCL);
        known = stamp;
        return ours;
      });
      [base, known, isMerged] = [ours, written.stamp, written.content !== ours];
      return aside;
    };
  }

  private readIfPossible(path: string): Content | undefined {
    try {
      return this.read(path);
    } catch (error) {
      if (error instanceof InputError && !(error instanceof NewerVersionError)) return undefined;
      throw error;
    }
  }

  private replace(path: string, contentOver: (stamp: Stamp) => Content): { content: Content; stamp: Stamp } {
    for (let tries = 1; ; tries++) {
      const found = fileStamp(path);
      try {
        const content = contentOver(found);
        return { content, stamp: this.writeTo(path, content, found) };
      } catch (error) {
        failUnlessChanged(path, found, error, tries);
      }
    }
  }
}
