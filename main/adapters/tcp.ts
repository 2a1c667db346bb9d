/** A raw TCP connection, as serial device servers and networked instruments offer. */
import { once } from 'node:events';
import { Socket } from 'node:net';
import { causeOf, codeOf } from '../system/causes';
import { chunksOf, writeTo } from '../system/streams';
import { settlesWithin } from '../system/waiting';
import { type Adapter, LinkFailure } from './adapter';

/** A pulled cable sends no goodbye. Probes after this much quiet detect the loss. */
const KEEP_ALIVE_MS = 5000;
const GOODBYE_MS = 300;

export function tcpName(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

function connectFailure(name: string, error: unknown): LinkFailure {
  switch (codeOf(error)) {
    case 'ECONNREFUSED':
      return new LinkFailure(`${name} refused the connection`, {
        remedy: 'check the port number, and that no other client holds it',
      });
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new LinkFailure(`the host of ${name} is not known`, { remedy: 'check its name, or give its address' });
    default:
      return new LinkFailure(`cannot reach ${name}: ${causeOf(error)}`, {
        remedy: 'check the address and the network',
      });
  }
}

export function tcpAdapter(host: string, port: number): Adapter {
  const name = tcpName(host, port);
  const lost = (error: unknown): never => {
    throw new LinkFailure(`lost ${name}: ${causeOf(error)}`);
  };
  return async (signal) => {
    const socket = new Socket();
    const next = chunksOf(socket);
    const closed = new Promise((resolve) => socket.once('close', resolve));
    try {
      await once(socket.connect({ host, port, autoSelectFamily: true }), 'connect', { signal });
    } catch (error) {
      socket.destroy();
      throw connectFailure(name, error);
    }
    socket.setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
    return {
      async read() {
        const bytes = await next().catch(lost);
        if (!bytes) throw new LinkFailure(`${name} closed the connection`);
        return bytes;
      },
      write: (bytes) => writeTo(socket, bytes).catch(lost),
      async close(manner) {
        if (manner === 'flush' && !socket.destroyed) {
          socket.end();
          await settlesWithin(GOODBYE_MS, closed);
        } else if (!socket.destroyed && !socket.writableEnded) {
          // After an ordinary close the system would go on sending old commands, and deliver them when it could.
          socket.resetAndDestroy();
        }
        socket.destroy();
        await closed;
      },
    };
  };
}
