// Proxies on loopback that lead to one port on loopback, whatever is asked of them, and note what was asked.
import { once } from 'node:events';
import { createServer as createHttpServer, request } from 'node:http';
import { connect, createServer } from 'node:net';

function join(socket, port) {
  const far = connect(port, '127.0.0.1');
  for (const end of [socket, far]) end.on('error', () => undefined);
  socket.pipe(far).pipe(socket);
}

async function started(server, asked) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { address: `127.0.0.1:${server.address().port}`, asked, stop: () => server.close() };
}

export function httpProxy(port) {
  const asked = [];
  const server = createHttpServer((near, response) => {
    const { url, method, headers } = near;
    asked.push({ url, credentials: headers['proxy-authorization'] });
    const far = request({ host: '127.0.0.1', port, path: new URL(url).pathname, method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode)),
    );
    near.pipe(far.on('error', () => response.destroy()));
  });
  server.on('connect', ({ url }, socket) => {
    asked.push({ url });
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  return started(server, asked);
}

/** SOCKS 5, with no password. */
export function socksProxy(port) {
  const asked = [];
  const server = createServer((socket) =>
    socket.once('data', () => {
      socket.write(Buffer.from([5, 0]));
      socket.once('data', (wish) => {
        asked.push({ port: wish.readUInt16BE(wish.length - 2) });
        socket.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
        join(socket, port);
      });
    }),
  );
  return started(server, asked);
}
