import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Place } from '../diagnostics.js';
import { FileError } from '../host/host.js';
import type { SourceContext } from '../source/context.js';
import type { Form } from '../source/detect-form.js';
import type { LogicalLine } from '../source/logical-line.js';
import { readText } from '../source/read-text.js';
import type { CopyStatement } from './copy.js';
import { Malformed } from './word-cursor.js';

const EXTENSIONS = ['.cpy', '.copy', '.cpb', '.cbk', '.inc', '.cbl', '.cob', '.cobol', '.txt', ''];

/** Where library text is found, which copy/locating-text leaves to the implementor (docs/source.md). */
export class Library {
  private readonly folders: readonly string[];
  private readonly listings = new Map<string, readonly string[]>();
  private readonly texts = new Map<string, LogicalLine[]>();

  constructor(
    private readonly context: SourceContext,
    sourcePath: string,
  ) {
    this.folders = [...new Set([...context.options.libraryFolders, dirname(sourcePath), '.'])];
  }

  locate(place: Place, { textName, libraryName }: CopyStatement): string {
    const folders = libraryName === undefined ? this.folders : this.libraryFolders(place, libraryName);
    for (const folder of folders) {
      const path = within(folder, textName);
      if (this.context.host.files.isFile(path)) return path;
      for (const extension of EXTENSIONS) {
        const found = this.inAnyCase(path + extension).find((other) => this.context.host.files.isFile(other));
        if (found) return found;
      }
    }
    const message = `there is no library text ${textName} in ${folders.join(', ')}; name its folder with -I`;
    throw new Malformed(place, 'copy/text-name', message);
  }

  read(place: Place, path: string, form: Form): LogicalLine[] {
    const key = `${form} ${path}`;
    try {
      const lines = this.texts.get(key) ?? readText(this.context, path, form);
      this.texts.set(key, lines);
      return lines;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      throw new Malformed(place, 'copy/text-name', `the library text cannot be read: ${error.message}`);
    }
  }

  private libraryFolders(place: Place, name: string): string[] {
    const paths = this.folders.map((folder) => within(folder, name));
    const found = paths.flatMap((path) => (this.list(path).length > 0 ? [path] : this.inAnyCase(path)));
    if (found.length > 0) return found;
    const message = `there is no library ${name}: it must be a folder in ${this.folders.join(', ')}, or in one named with -I`;
    throw new Malformed(place, 'copy/library-name', message);
  }

  /** The paths that exist and differ from `path` at most in the letter case of their last part. */
  private inAnyCase(path: string): string[] {
    const [folder, wanted] = [dirname(path), basename(path).toUpperCase()];
    const names = this.list(folder).filter((name) => name.length === wanted.length && name.toUpperCase() === wanted);
    return names.sort().map((name) => join(folder, name));
  }

  private list(folder: string): readonly string[] {
    const names = this.listings.get(folder) ?? this.context.host.files.list(folder);
    this.listings.set(folder, names);
    return names;
  }
}

function within(folder: string, name: string): string {
  return isAbsolute(name) ? name : join(folder, name);
}
