import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { fileError } from '../../io/files/file-error';
import { createPendingFile, type PendingFile } from '../../io/files/pending-file';
import { writeFully } from '../../io/files/write-fully';
import { userFolder } from '../../io/settings/user-folder';

export interface Chunk {
  batch: string;
  name: string;
  offset: number;
  data: string;
  last: boolean;
}

/** A browser does not tell where a dropped file is, so it sends a copy, which the user's folder keeps. */
export class Uploads {
  private readonly arriving = new Map<string, { file: PendingFile; size: number }>();

  receive({ batch, name, offset, data, last }: Chunk): string | null {
    const plain = name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_').replace(/^[. ]+|[. ]+$/g, '') || 'dropped';
    const path = join(userFolder(), 'dropped', batch, plain);
    if (offset === 0) {
      if (existsSync(path)) throw new InputError(`${name}: two of the dropped files have this name. Drop them apart.`);
      this.abandon(path);
      this.arriving.set(path, { file: createPendingFile(path), size: 0 });
    }
    const upload = this.arriving.get(path);
    if (upload?.size !== offset) throw new InputError(`${name}: a part of the file was lost. Drop it again.`);
    try {
      const bytes = Buffer.from(data, 'base64');
      writeFully(upload.file.descriptor, bytes, offset);
      upload.size += bytes.length;
      if (!last) return null;
      upload.file.commit();
      this.arriving.delete(path);
      return path;
    } catch (error) {
      this.abandon(path);
      throw fileError(path, error);
    }
  }

  close(): void {
    for (const path of this.arriving.keys()) this.abandon(path);
  }

  private abandon(path: string): void {
    this.arriving.get(path)?.file.discard();
    this.arriving.delete(path);
  }
}
