import { Refusal, type Study, studySchema, validate } from '@gridhull/contracts';

export const LINK_MARK = '#study=';

const through = (bytes: BlobPart, stream: CompressionStream | DecompressionStream): Response =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

/** A URL fragment that carries the whole study, deflated and in base64url. */
export async function fragmentOf(study: Study): Promise<string> {
  const bytes = new Uint8Array(
    await through(JSON.stringify(study), new CompressionStream('deflate')).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return LINK_MARK + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function studyIn(fragment: string): Promise<Study> {
  let study: unknown;
  try {
    const text = atob(fragment.slice(LINK_MARK.length).replaceAll('-', '+').replaceAll('_', '/'));
    study = await through(
      Uint8Array.from(text, (character) => character.charCodeAt(0)),
      new DecompressionStream('deflate'),
    ).json();
  } catch {
    throw new Refusal({ message: 'The link is damaged or cut short. Copy it again, whole.' });
  }
  validate(studySchema, study);
  return study as Study;
}
