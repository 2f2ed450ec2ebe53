import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { CommandError, reasonOf } from '../system/command-error.ts';

const HOST = '127.0.0.1';

/** Serves the built app to this computer alone, until the process is stopped. */
export async function serve(port: number): Promise<void> {
  const app = fileURLToPath(new URL('../app/', import.meta.url));
  if (!existsSync(`${app}index.html`))
    throw new CommandError('The app is not built. Run "npm run build" first.');
  // In this mode each request looks at the disk, so a new build is served without a restart.
  const server = createServer(sirv(app, { dev: true, etag: true }));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new CommandError(
      `Port ${port} cannot be used: ${isTaken ? 'it is in use' : reasonOf(error)}. Choose another with --port.`,
    );
  }
  console.log(
    `LDAR Studio is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}
