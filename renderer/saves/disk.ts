import type { DocumentName } from '../../engine/messages/documents';
import { bridge } from '../bridge/bridge';
import { notify, withdraw } from '../state/notices';
import { type Disk, DocumentFile } from './document';

const disk: Disk = {
  read: (name) => bridge.call('readDocument', { name }),
  write: (name, text) => bridge.call('writeDocument', { name, text }),
  remove: (name) => bridge.call('removeDocument', { name }),
  setAside: (name, backup) => bridge.call('setDocumentAside', { name, backup }),
};

/** A document on the real disk. Its problems are shown as notices. */
export const diskDocument = (name: DocumentName, noun: string): DocumentFile =>
  new DocumentFile(name, noun, disk, {
    report: (topic, severity, text) => notify({ topic, severity, text }),
    withdraw,
  });
