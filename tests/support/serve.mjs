import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves a built app on a free local port. A path that is no file gets index.html. */
export async function serve(folder) {
  const server = http.createServer((request, response) => {
    const wanted = path.join(folder, new URL(request.url, 'http://localhost').pathname);
    const isFile = fs.statSync(wanted, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? wanted : path.join(folder, 'index.html');

    response.setHeader(
      'content-type',
      `${TYPES[path.extname(file)] ?? 'text/plain'}; charset=utf-8`,
    );
    fs.createReadStream(file).pipe(response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
