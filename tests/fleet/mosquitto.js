// A real broker on loopback, and its own clients.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class Mosquitto {
  #clients = [];

  /** `lines` are those of its configuration. */
  static async in(folder, lines = 'allow_anonymous true') {
    const broker = Object.assign(new Mosquitto(), { folder, port: await freePort() });
    const head = `user ${userInfo().username}\nlistener ${broker.port} 127.0.0.1\nset_tcp_nodelay true`;
    writeFileSync(join(folder, 'broker.conf'), `${head}\nmax_queued_messages 0\n${lines}\n`);
    await broker.start();
    return broker;
  }

  get url() {
    return `mqtt://127.0.0.1:${this.port}`;
  }

  async start() {
    this.child = spawn('/usr/sbin/mosquitto', ['-c', 'broker.conf'], { cwd: this.folder });
    let log = '';
    await new Promise((resolve, reject) => {
      this.child.stderr.on('data', (text) => / running/.test((log = log.slice(-2000) + text)) && resolve());
      this.child.on('close', () => reject(new Error(log)));
    });
  }

  async kill() {
    if (this.child.kill('SIGKILL')) await once(this.child, 'close');
  }

  async close() {
    for (const client of this.#clients) client.kill('SIGKILL');
    await this.kill();
  }

  /** Gives a list that grows by `{ topic, ...payload }`, once the subscription stands. */
  async listen(filter) {
    const name = `listener${this.#clients.length}`;
    const client = spawn('mosquitto_sub', [...this.#address, '-c', '-i', name, '-v', '-t', filter, '-t', name]);
    this.#clients.push(client);
    const heard = [];
    const lines = createInterface(client.stdout);
    this.publish(name, 'ready', '-r');
    await new Promise((resolve) => {
      lines.on('line', (line) => {
        const [, topic, text] = /^(\S+) (.*)/.exec(line);
        if (topic === name) resolve();
        else heard.push({ topic, text, ...(text.startsWith('{') && JSON.parse(text)) });
      });
    });
    return heard;
  }

  publish(topic, text, ...more) {
    execFileSync('mosquitto_pub', [...this.#address, '-t', topic, '-m', text, ...more]);
  }

  get #address() {
    return ['-h', '127.0.0.1', '-p', String(this.port), '-q', '1'];
  }
}
