/** The main thread may copy a whole piece in one task, at about 6 ms a megabyte. */
const PIECE = 2 ** 21;

/** The same bytes, held apart from the file or the store that they come from. Rejects if they cannot be read. */
export async function copyBlob(blob: Blob): Promise<Blob> {
  const copy = (piece: Blob): Promise<Blob> => new Response(piece.stream()).blob();
  // A folder may claim to be empty, and then fails only if it is read itself.
  if (blob.size <= PIECE) return copy(blob);
  const pieces: Blob[] = [];
  for (let at = 0; at < blob.size; at += PIECE) pieces.push(await copy(blob.slice(at, at + PIECE)));
  return new Blob(pieces);
}
