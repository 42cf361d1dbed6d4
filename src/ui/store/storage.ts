import { createStore, promisifyRequest } from 'idb-keyval';
import { InputError } from '../../core/errors.ts';
import { type Project, projectJson } from '../../core/project/project.ts';
import type { StoredFile } from '../../worker/protocol.ts';
import { randomId } from '../../worker/random-id.ts';
import { copyBlob } from './copy-blob.ts';

export interface Summary {
  id: string;
  name: string;
  tests: number;
  savedAt: number;
}

/**
 * Every later release must read this layout. A project is the keys [id, "json"], which is the project file without
 * the bytes, and [id, "file", fileId] for those, which are written once. Its head is at the bare id.
 */
interface Head extends Summary {
  /** New at every save, so that a tab can tell when another has saved since it last did. */
  revision: string;
  fileIds: string[];
}

const store = createStore('elastofit', 'projects');

/** Strings sort before arrays. */
const heads = (): IDBKeyRange => IDBKeyRange.upperBound([], true);

/** Runs one transaction, so that a crash or a full store leaves the last save whole. */
function change<T>(id: string, act: (objects: IDBObjectStore, head: Head | undefined) => T): Promise<T> {
  return store('readwrite', async (objects) => {
    const { transaction } = objects;
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('the save was interrupted'));
    });
    const acted = promisifyRequest(objects.get(id) as IDBRequest<Head | undefined>).then((head) => {
      try {
        return act(objects, head);
      } catch (error) {
        transaction.abort();
        throw error;
      }
    });
    return (await Promise.all([acted, committed]))[0];
  });
}

export async function listStored(): Promise<Summary[]> {
  return store('readonly', (objects) => promisifyRequest(objects.getAll(heads()) as IDBRequest<Head[]>));
}

/** Writes nothing, and gives no new revision, if the stored project is of another than `revision`. */
export function writeStored(
  id: string,
  revision: string | undefined,
  { files, ...project }: Project<StoredFile>,
): Promise<{ revision?: string; wasMissing: boolean }> {
  const json = projectJson({ ...project, files: files.map(({ name }) => ({ name })) });
  return change(id, (objects, old) => {
    if (old && old.revision !== revision) return { wasMissing: false };
    const head: Head = {
      id,
      name: project.name,
      tests: project.tests.length,
      savedAt: Date.now(),
      revision: randomId(),
      fileIds: files.map((file) => file.id),
    };
    for (const file of files)
      if (!old?.fileIds.includes(file.id)) objects.put(file.content, [id, 'file', file.id]);
    for (const fileId of old?.fileIds ?? [])
      if (!head.fileIds.includes(fileId)) objects.delete([id, 'file', fileId]);
    objects.put(json, [id, 'json']);
    objects.put(head, id);
    return { revision: head.revision, wasMissing: !old && revision !== undefined };
  });
}

export async function readStored(id: string): Promise<{ project: Project<StoredFile>; revision: string }> {
  const { damaged, parseProject } = await import('../../core/project/parse.ts');
  const { head, json, contents } = await store('readonly', async (objects) => {
    const read = <T>(key: IDBValidKey): Promise<T | undefined> =>
      promisifyRequest(objects.get(key) as IDBRequest<T | undefined>);
    const [head, json] = await Promise.all([read<Head>(id), read<string>([id, 'json'])]);
    const contents = await Promise.all(head?.fileIds.map((fileId) => read<Blob>([id, 'file', fileId])) ?? []);
    return { head, json, contents };
  });
  if (!head) throw new InputError('the project has been deleted.');
  const project = parseProject(json ?? '');
  const files = project.files.map(async ({ name }, i): Promise<StoredFile> => {
    // A copy, since a stored blob stops working when the browser clears its store.
    const content = contents[i] && (await copyBlob(contents[i]).catch(() => undefined));
    if (!content) throw damaged(`its copy of ${name} is lost`);
    return { id: head.fileIds[i], name, content };
  });
  return { project: { ...project, files: await Promise.all(files) }, revision: head.revision };
}

export function deleteStored(id: string): Promise<void> {
  return change(id, (objects) => {
    objects.delete(id);
    objects.delete(IDBKeyRange.bound([id], [id, []]));
  });
}
