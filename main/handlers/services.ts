import type { ContentHost } from '../content/host';
import type { Paths } from '../platform/paths';
import type { Log } from '../storage/log';
import type { Trash } from '../storage/trash';
import type { Windows } from '../windows/windows';

/** The long-lived parts of the main process, as the handlers of calls see them. */
export interface Services {
  paths: Paths;
  log: Log;
  content: ContentHost;
  trash: Trash;
  windows: Windows;
}
