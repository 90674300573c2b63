import type { Refusal } from '@gridhull/contracts';
import { FILE_LIMITS } from '../limits';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, and `parents` ends with the nearest. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, line: number): void;
  close?(name: string, text: string, parents: string[]): void;
  isDone?(): boolean;
}

/** Streams through XML, so that memory does not depend on its size. Declared entities are never expanded. */
export async function visitXml(
  chunks: Iterable<string>,
  visitor: XmlVisitor,
  refusal: (line: number, cause: string) => Refusal,
): Promise<void> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  const parents: string[] = [];
  let text = '';
  const addText = (more: string): void => void (text += more);
  parser.on('error', ({ message }) => {
    throw refusal(parser.line, `the XML is damaged (${message.replace(/^[\d:]+ |\.$/g, '').slice(0, 80)})`);
  });
  parser.on('doctype', (declaration) => {
    if (declaration.includes('<!ENTITY'))
      throw refusal(parser.line, 'the XML declares entities, which are not read');
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (parents.push(name) > FILE_LIMITS.nesting)
      throw refusal(parser.line, `the XML is nested more than ${FILE_LIMITS.nesting} levels deep`);
    text = '';
    visitor.open?.(name, tag.attributes, parser.line);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const name = parents.pop() ?? '';
    visitor.close?.(name, text, parents);
    text = '';
  });
  for (const chunk of chunks) {
    parser.write(chunk);
    if (visitor.isDone?.()) return;
  }
  parser.close();
}
