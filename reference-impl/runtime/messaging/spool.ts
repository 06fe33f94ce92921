import { createHash, randomBytes } from 'node:crypto';
import { FileError, type Host } from '../../host/host.js';

const PREFIX = 'cobconform-mcs';
const NOTHING = new Uint8Array();

/**
 * One file. Its name is the prefix and these, joined by periods. `server` announces that `from` serves the name of
 * which `to` is the digest.
 */
export interface Letter {
  readonly kind: 'server' | 'request' | 'reply';
  readonly to: string;
  readonly from: string;
  /** That of the request, among those of its requestor. */
  readonly number: number;
  /** In a request, when it was sent. In a reply, any exception-name. */
  readonly note: string;
}

function pathOf({ kind, to, from, number, note }: Letter): string {
  return [PREFIX, kind, to, from, number, note, 'msg'].join('.');
}

const NAME = new RegExp(
  `^${PREFIX}\\.(server|request|reply)\\.([0-9a-f]+)\\.([0-9a-f]+)\\.(\\d{1,9})\\.([\\w-]*)\\.msg$`,
);

export function digestOf(serverName: string): string {
  return createHash('sha256').update(serverName.trim().toUpperCase()).digest('hex').slice(0, 16);
}

/** Any run unit may clear away the letters of one that has ended. */
function unlessGone<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (thrown) {
    if (thrown instanceof FileError && thrown.reason === 'missing') return undefined;
    throw thrown;
  }
}

/** The files in the current folder by which run units pass messages. A run unit holds a lock for as long as it runs. */
export class Spool {
  readonly id = randomBytes(8).toString('hex');
  private unlock?: () => void;

  constructor(private readonly files: Host['files']) {}

  /** Those to one addressee, oldest first. */
  list(kind: Letter['kind'], to: string): Letter[] {
    return this.all()
      .filter((letter) => letter.kind === kind && letter.to === to)
      .sort((one, other) => Number(one.note) - Number(other.note) || one.number - other.number);
  }

  /** A letter appears whole, or not at all. */
  post(letter: Letter, content: Uint8Array = NOTHING): void {
    this.unlock ??= this.lock();
    const draft = `${PREFIX}.${this.id}.draft`;
    const file = this.files.open(draft, 'create');
    try {
      file.write(content, 0);
    } finally {
      file.close();
    }
    this.files.rename(draft, pathOf(letter));
  }

  holds(letter: Letter): boolean {
    return this.files.isFile(pathOf(letter));
  }

  take(letter: Letter): Uint8Array | undefined {
    const content = unlessGone(() => this.files.read(pathOf(letter)));
    this.remove(letter);
    return content;
  }

  /** Also clears away what a run unit that was killed has left. */
  isRunning(id: string): boolean {
    const unlock = this.files.lock(`${PREFIX}.${id}`, 0);
    if (typeof unlock === 'string') return true;
    this.clear(id, unlock);
    return false;
  }

  close(): void {
    if (this.unlock) this.clear(this.id, this.unlock);
  }

  /** Replies outlive their sender. A request outlives its server, so that the requestor sees that nobody took it. */
  private clear(id: string, unlock: () => void): void {
    try {
      for (const letter of this.all())
        if (letter.kind === 'reply' ? letter.to === id : letter.from === id) this.remove(letter);
    } finally {
      unlock();
    }
  }

  remove(letter: Letter): void {
    unlessGone(() => this.files.remove(pathOf(letter)));
  }

  private lock(): (() => void) | undefined {
    const unlock = this.files.lock(`${PREFIX}.${this.id}`, 0);
    return typeof unlock === 'string' ? undefined : unlock;
  }

  private all(): Letter[] {
    return this.files.list('.').flatMap((name) => {
      const [, kind, to, from, number, note] = NAME.exec(name) ?? [];
      return kind ? [{ kind: kind as Letter['kind'], to, from, number: Number(number), note }] : [];
    });
  }
}
