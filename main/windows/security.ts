/** Locks the windows down: no network, no navigation, no downloads, and only the app's own protocol. */
import { app, protocol, session } from 'electron';
import { ORIGIN, SCHEME } from './protocol';

/** Monaco's context menu needs the first two; the last is for the game. */
const PERMISSIONS = new Set(['clipboard-sanitized-write', 'clipboard-read', 'fullscreen']);

/** The restrictions that must be set before the app is ready. */
export function confineApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  // Chromium's own background requests do not pass through `webRequest`.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

/** Lets the windows load only what `serve` returns. */
export function confineSession(serve: (path: string) => Promise<Response>): void {
  protocol.handle(SCHEME, ({ url }) =>
    url.startsWith(`${ORIGIN}/`) ? serve(new URL(url).pathname) : new Response('Not found', { status: 404 }),
  );
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['*://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'] },
    (_details, answer) => answer({ cancel: true }),
  );
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(PERMISSIONS.has(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => PERMISSIONS.has(permission));
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spell checker downloads its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') defaultSession.setSpellCheckerLanguages([]);
}
