import type { Host } from '../../host/host.js';
import { isLevel3, type ExceptionName } from '../../standard/exception-names.js';
import { digestOf, Spool, type Letter } from './spool.js';
import type { Tag } from './tags.js';

const POLL_MILLISECONDS = 10;

interface Peer {
  readonly id: string;
  readonly role: 'server' | 'requestor';
  /** The requests between the two that still lack a reply. */
  readonly open: Set<number>;
}

export interface Outcome {
  readonly tag?: Tag;
  readonly content?: Uint8Array;
  readonly exception?: ExceptionName;
}

/** A run unit's dealings with the others. */
export class Exchange {
  private readonly spool: Spool;
  private readonly peers: Peer[] = [];
  private requests = 0;
  private serves = false;

  /** `name` is what it is called if it becomes a server. */
  constructor(
    private readonly host: Host,
    private readonly name: string,
  ) {
    this.spool = new Spool(host.files);
  }

  // send/to-server, send/no-server, send/tag-returned
  request(serverName: string, content: Uint8Array): Outcome {
    const { spool } = this;
    const server = spool
      .list('server', digestOf(serverName))
      .find(({ from }) => from !== spool.id && spool.isRunning(from));
    if (!server) return { exception: 'EC-MCS-NO-SERVER' };
    const note = String(this.host.clock.now().epochMilliseconds);
    const letter: Letter = { kind: 'request', to: server.from, from: spool.id, number: ++this.requests, note };
    spool.post(letter, content);
    while (spool.holds(letter) && spool.isRunning(server.from)) this.host.clock.wait(POLL_MILLISECONDS);
    if (!spool.holds(letter)) return { tag: this.open(server.from, 'server', letter.number) };
    spool.remove(letter);
    return { exception: 'EC-MCS-NO-SERVER' };
  }

  // send/reply, send/reply-raising
  reply(tag: Tag, content: Uint8Array, exception = ''): Outcome {
    const { spool } = this;
    const peer = this.peerOf(tag);
    if (peer?.role !== 'requestor' || !peer.open.delete(tag.request) || !spool.isRunning(peer.id))
      return { exception: 'EC-MCS-NO-REQUESTER' };
    spool.post({ kind: 'reply', to: peer.id, from: spool.id, number: tag.request, note: exception }, content);
    return {};
  }

  /** receive/from-run-unit, receive/continue-after. The outcome is empty if the time runs out. */
  receive(tag: Tag, milliseconds: number): Outcome {
    const { clock } = this.host;
    const peer = this.peerOf(tag);
    if (peer ? peer.role === 'server' && !peer.open.has(tag.request) : tag.peer !== 0 || tag.request !== 0)
      return { exception: 'EC-MCS-INVALID-TAG' };
    if (!peer) this.serve();
    const deadline = clock.now().epochMilliseconds + milliseconds;
    for (;;) {
      // Asked first: a run unit may post a letter and end between the two looks.
      const isGone = peer && !this.spool.isRunning(peer.id);
      const outcome = peer?.role === 'server' ? this.takeReply(peer, tag.request) : this.takeRequest(peer);
      if (outcome) return outcome;
      // run-unit/abnormal-termination-answers-messages
      if (isGone)
        return { exception: peer.role === 'server' ? 'EC-MCS-ABNORMAL-TERMINATION' : 'EC-MCS-REQUESTOR-FAILED' };
      const left = deadline - clock.now().epochMilliseconds;
      if (left <= 0) return {};
      clock.wait(Math.min(left, POLL_MILLISECONDS));
    }
  }

  // run-unit/termination-answers-messages
  close(normally: boolean): void {
    try {
      this.peers.forEach(({ role, open }, position) => {
        for (const request of normally && role === 'requestor' ? open : [])
          this.reply({ peer: position + 1, request }, new Uint8Array(), 'EC-MCS-NORMAL-TERMINATION');
      });
    } finally {
      this.spool.close();
    }
  }

  private serve(): void {
    if (!this.serves)
      this.spool.post({ kind: 'server', to: digestOf(this.name), from: this.spool.id, number: 0, note: '' });
    this.serves = true;
  }

  private takeRequest(peer?: Peer): Outcome | undefined {
    const { spool } = this;
    const letter = spool
      .list('request', spool.id)
      .find(({ from }) => from === (peer?.id ?? from) && spool.isRunning(from));
    const content = letter && spool.take(letter);
    return content && { content, tag: this.open(letter.from, 'requestor', letter.number) };
  }

  private takeReply({ id, open }: Peer, request: number): Outcome | undefined {
    const { spool } = this;
    const letter = spool.list('reply', spool.id).find(({ from, number }) => from === id && number === request);
    if (!letter) return undefined;
    open.delete(request);
    return { content: spool.take(letter), exception: isLevel3(letter.note) ? letter.note : undefined };
  }

  private peerOf({ peer }: Tag): Peer | undefined {
    return peer > 0 ? this.peers.at(peer - 1) : undefined;
  }

  private open(id: string, role: Peer['role'], request: number): Tag {
    const known = this.peers.findIndex((each) => each.id === id && each.role === role);
    const peer = known >= 0 ? known + 1 : this.peers.push({ id, role, open: new Set() });
    this.peers[peer - 1].open.add(request);
    return { peer, request };
  }
}
