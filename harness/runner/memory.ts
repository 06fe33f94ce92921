// The limit on a command's memory. It is on what is resident, not on address space, of which a JVM, V8 or a sanitizer
// reserves far more than it uses. So it is watched, and cannot be left to the system.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const MEGABYTE = 2 ** 20;
export const WATCH_MILLISECONDS = 50;
const PORTABLE_WATCH_MILLISECONDS = 500;

interface Watch {
  readonly limit: number;
  onExcess(members: readonly number[]): void;
}

/** By the leader of each command's session. */
const watches = new Map<number, Watch>();
/** The watch that each process falls under, if any. A stranger is thus read only once. */
const owners = new Map<number, Watch | undefined>();
let timer: NodeJS.Timeout | undefined;

/** Empty if the process has ended. */
function procFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function bytesOf(pid: number, file: string, key: string): number | undefined {
  const [, kilobytes] = new RegExp(`^${key}:\\s*(\\d+)`, 'm').exec(procFile(pid, file)) ?? [];
  return kilobytes === undefined ? undefined : Number(kilobytes) * 1024;
}

/** An orphan is known by its session, and a process with a session of its own by its parent. */
function ownerOf(pid: number): Watch | undefined {
  if (!owners.has(pid)) {
    const stat = procFile(pid, 'stat');
    const [, , parent, , session] = stat.slice(stat.lastIndexOf(')')).split(' ').map(Number);
    owners.set(pid, watches.get(session) ?? (parent > 0 ? ownerOf(parent) : undefined));
  }
  return owners.get(pid);
}

function exceeds(members: readonly number[], limit: number): boolean {
  const resident = (pid: number): number => bytesOf(pid, 'status', 'VmRSS') ?? 0;
  // This counts a shared page once, but takes longer to work out.
  const proportional = (pid: number): number => bytesOf(pid, 'smaps_rollup', 'Pss') ?? resident(pid);
  return [resident, proportional].every((size) => members.reduce((sum, pid) => sum + size(pid), 0) > limit);
}

function inspect(): void {
  if (watches.size === 0) {
    clearInterval(timer);
    timer = undefined;
    return owners.clear();
  }
  const alive = new Set(readdirSync('/proc').map(Number).filter(Boolean));
  for (const pid of owners.keys()) if (!alive.has(pid)) owners.delete(pid);
  for (const watch of watches.values()) {
    const members = [...alive].filter((pid) => ownerOf(pid) === watch);
    if (exceeds(members, watch.limit)) watch.onExcess(members);
  }
}

/** pidtree starts `ps` for each look, and misses orphans, so Linux's own tables are read where they exist. */
function watchThroughProc(leader: number, watch: Watch): () => void {
  watches.set(leader, watch);
  timer ??= setInterval(inspect, WATCH_MILLISECONDS).unref();
  return () => void watches.delete(leader);
}

export function watchPortably(leader: number, { limit, onExcess }: Watch): () => void {
  let isWatching = true;
  const look = async (): Promise<void> => {
    const [{ default: pidtree }, { default: pidusage }] = await Promise.all([import('pidtree'), import('pidusage')]);
    const members = await pidtree(leader, { root: true });
    const total = Object.values(await pidusage(members)).reduce((sum, usage) => sum + (usage?.memory ?? 0), 0);
    pidusage.clear();
    if (isWatching && total > limit) onExcess(members);
  };
  void (async () => {
    // A look fails if a process ends in the middle of it.
    while (await sleep(PORTABLE_WATCH_MILLISECONDS, undefined, { ref: false }).then(() => isWatching))
      await look().catch(() => {});
  })();
  return () => void (isWatching = false);
}

/** Calls `onExcess` with a command's processes when together they hold more than `limit` bytes. Gives what ends the watch. */
export const watchMemory = process.platform === 'linux' ? watchThroughProc : watchPortably;
