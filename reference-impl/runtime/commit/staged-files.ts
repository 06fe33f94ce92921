import { basename, dirname } from 'node:path';
import { FileError, type FileSystem, type OpenFile } from '../../host/host.js';
import { DRAFT_SUFFIX } from '../files/physical/buffered-file.js';
import { Image } from './image.js';
import { JOURNAL_SUFFIX, publish } from './journal.js';

interface Stage {
  /** Absent while there is no such file. */
  image?: Image;
  draft?: Image;
  /** The name by which the file was removed. */
  removed?: string;
  readonly unlock: () => void;
}

/** The host's files, but for those that are staged: what is done to them reaches the host only with `publish`. */
export class StagedFiles implements FileSystem {
  private readonly stages = new Map<string, Stage>();

  constructor(readonly host: FileSystem) {}

  /** The resolved paths of the staged files. */
  get paths(): string[] {
    return [...this.stages.keys()];
  }

  isStaged(path: string): boolean {
    return this.stages.has(path);
  }

  /** Keeps the lock of the file, which `unlock` releases, for as long as it is staged. */
  stage(path: string, unlock: () => void): void {
    const { host } = this;
    try {
      // processor-dependent/commit-devices
      if (!host.isFile(path) && host.list(dirname(path)).includes(basename(path)))
        throw new FileError(path, 'denied', 'a folder or a device cannot be under APPLY COMMIT');
      // What would keep a commit from succeeding is a fault of the OPEN.
      host.open(path + JOURNAL_SUFFIX, 'create').close();
      host.remove(path + JOURNAL_SUFFIX);
      this.stages.set(path, { image: this.imageOf(path), unlock });
    } catch (thrown) {
      unlock();
      throw thrown;
    }
  }

  publish(): void {
    const changed = [...this.stages].filter(([, { image, removed }]) =>
      image ? image.isNew || image.pages.size > 0 : removed,
    );
    publish(
      changed.map(([path, { image, removed }]) => ({ path, image, name: removed })),
      this.host,
    );
    for (const [path, stage] of changed) {
      stage.image?.rebase(this.host.open(path, 'read'));
      stage.removed = undefined;
    }
  }

  /** Forgets all that has been done since the last `publish`. */
  discard(): void {
    for (const [path, stage] of this.stages) {
      this.replace(stage, this.imageOf(path));
      stage.removed = undefined;
    }
  }

  release(path: string): void {
    const stage = this.stages.get(path);
    this.stages.delete(path);
    stage?.image?.rebase();
    stage?.unlock();
  }

  isFile(path: string): boolean {
    const stage = this.stages.get(path);
    return stage ? stage.image !== undefined : this.host.isFile(path);
  }

  open(path: string, mode: 'read' | 'update' | 'create', draftOf?: string): OpenFile {
    const drafted = this.draftedBy(path);
    if (drafted) return (drafted.draft = new Image());
    const stage = this.stages.get(path);
    if (!stage) return this.host.open(path, mode, draftOf);
    if (mode === 'create') this.replace(stage, new Image());
    if (!stage.image) throw new FileError(path, 'missing', 'no such file');
    return stage.image;
  }

  rename(from: string, to: string): void {
    const stage = this.draftedBy(from);
    if (!stage) return this.host.rename(from, to);
    this.replace(stage, stage.draft);
    stage.draft = undefined;
  }

  remove(path: string): void {
    const drafted = this.draftedBy(path);
    if (drafted) return void (drafted.draft = undefined);
    const stage = this.stages.size > 0 && this.stages.get(this.resolve(path));
    if (!stage) return this.host.remove(path);
    this.replace(stage, undefined);
    stage.removed = path;
  }

  lock(path: string, patience: number): (() => void) | string {
    return this.isStaged(path) ? () => undefined : this.host.lock(path, patience);
  }

  list(folder: string): string[] {
    const isRemoved = (name: string): boolean =>
      [...this.stages].some(([path, { image }]) => !image && dirname(path) === folder && basename(path) === name);
    return this.host.list(folder).filter((name) => !isRemoved(name));
  }

  resolve(path: string): string {
    return this.host.resolve(path);
  }

  read(path: string): Uint8Array {
    return this.host.read(path);
  }

  isLinked(path: string): boolean {
    return this.host.isLinked(path);
  }

  private imageOf(path: string): Image | undefined {
    return this.host.isFile(path) ? new Image(this.host.open(path, 'update')) : undefined;
  }

  private replace(stage: Stage, image: Image | undefined): void {
    stage.image?.rebase();
    stage.image = image;
  }

  private draftedBy(path: string): Stage | undefined {
    return path.endsWith(DRAFT_SUFFIX) ? this.stages.get(path.slice(0, -DRAFT_SUFFIX.length)) : undefined;
  }
}
