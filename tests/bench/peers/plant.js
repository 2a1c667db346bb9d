// A Modbus TCP device on loopback. It prints its port, and takes the lines `run`, `freeze` and `probe VALUE`.
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';

const registers = new Uint16Array(Number(process.argv[2]));
let isRunning = false;
// Register 0 is the probe.
setInterval(() => {
  for (let at = 1; isRunning && at < registers.length; at++)
    registers[at] = 1000 + ((registers[at] + at * 7 + 1) % 8999);
}, 200);
createInterface(process.stdin).on('line', (line) => {
  if (line.startsWith('probe')) registers[0] = Number(line.slice(6));
  else isRunning = line === 'run';
});

function reply(request) {
  const [first, count] = [request.readUInt16BE(8), request.readUInt16BE(10)];
  const frame = Buffer.concat([request.subarray(0, 8), Buffer.alloc(1 + 2 * count, 2 * count)]);
  frame.writeUInt16BE(3 + 2 * count, 4);
  for (let at = 0; at < count; at++) frame.writeUInt16BE(registers[first + at], 9 + 2 * at);
  return frame;
}

const server = createServer({ noDelay: true }, (socket) => {
  socket.on('error', () => socket.destroy());
  socket.on('readable', () => {
    for (let request; (request = socket.read(12));) socket.write(reply(request));
  });
}).listen(0, '127.0.0.1', () => console.log(server.address().port));
