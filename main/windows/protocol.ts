import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { Image } from '../../engine/loading/types';
import { Icons } from './icons';

export const SCHEME = 'cardwright';
export const ORIGIN = `${SCHEME}://app`;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

const pagePolicy = (styles: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src ${styles}`,
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "worker-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

/** Monaco writes its own style elements. */
const PAGE_POLICIES = { renderer: pagePolicy("'self'"), editor: pagePolicy("'self' 'unsafe-inline'") };

/** An SVG in an image element cannot run scripts or fetch. This policy forbids both if it is opened in another way. */
const IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

/** No name in it starts with a dot or holds an escape, so it cannot lead out of the bundle's folder. */
const BUNDLE_PATH = /^\/(renderer|editor)(?:\/[\w-][\w.-]*)+$/;
const ICON_PATH = /^\/icons\/([a-z0-9-]+)\.svg$/;

const respond = (body: string | Uint8Array, type: string, policy: string): Response =>
  new Response(body, {
    headers: { 'Content-Type': type, 'Content-Security-Policy': policy, 'X-Content-Type-Options': 'nosniff' },
  });

/** Serves everything that a window can load: its bundle, the icons, and the images of loaded packs. */
export function appServer(dist: string, packImage: (path: string) => Image | undefined) {
  const icons = new Icons(join(dist, 'icons'));

  async function find(path: string): Promise<Response | undefined> {
    const bundle = BUNDLE_PATH.exec(path)?.[1] as keyof typeof PAGE_POLICIES | undefined;
    if (bundle) {
      const type = MEDIA_TYPES[extname(path)];
      const bytes = await readFile(join(dist, path)).catch(() => undefined);
      return type && bytes ? respond(bytes, type, PAGE_POLICIES[bundle]) : undefined;
    }
    if (path === '/icons/names.json') return respond(await icons.names(), 'application/json', IMAGE_POLICY);
    const iconName = ICON_PATH.exec(path)?.[1];
    if (iconName) {
      const svg = await icons.svg(iconName);
      return svg ? respond(svg, 'image/svg+xml', IMAGE_POLICY) : undefined;
    }
    const image = path.startsWith('/art/') ? packImage(path) : undefined;
    return image && respond(image.bytes, image.mime, IMAGE_POLICY);
  }

  return async (path: string): Promise<Response> => (await find(path)) ?? new Response('Not found', { status: 404 });
}
