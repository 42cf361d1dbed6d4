import { expect, test } from 'vitest';
import { copyBlob } from './copy-blob.ts';

test.each([0, 1, 2 ** 21, 2 ** 21 + 1, 2 ** 22, 5_000_003])(
  'a copy has all of %d bytes in order',
  async (size) => {
    const bytes = new Uint8Array(size).map((_, i) => i % 251);
    const copy = await copyBlob(new Blob([bytes]));
    expect(Buffer.from(await copy.arrayBuffer()).equals(bytes)).toBe(true);
  },
);
