// `match`, `match-value`, `<RenderVariant>` and `filter-variant`, which name tags without a test.

import { RUN_TIME, type Subject, type TestReader } from './comparisons.mjs';
import { helperAt } from './names.mjs';
import { spell, unaliased, type Locals } from './scopes.mjs';
import { isCall, type AST, type Call, type Template } from './template.mjs';
import { attributeValue } from './tree.mjs';

export interface Arms {
  node: Call | AST.ElementNode;
  subject: Subject;
  /** Whether the subject is each item of the list at its path. */
  isList: boolean;
  /** The tags as text, and `else`. A path holds them as its keys. */
  names: string[] | AST.PathExpression;
}

export function readArms(
  template: Template,
  reader: TestReader,
  locals: Locals,
  node: AST.Node,
): Arms | undefined {
  if (node.type === 'ElementNode') return readRenderVariant(template, reader, locals, node);
  if (!isCall(node)) return undefined;

  const [path, ...tags] = node.params;
  const helper = path?.type === 'PathExpression' && helperAt(template, locals, node.path);
  if (!helper || !helper.isOurs) return undefined;

  const by = node.hash.pairs.find(({ key }) => key === 'by')?.value;
  if (helper.name === 'filter-variant') {
    const { key } = reader.subjectAt(locals, path, by);
    const subject: Subject = { path, key, id: `${spell(locals, path)}.[].${String(key)}` };
    const values = tags.map((tag) => reader.valueAt(locals, tag));
    return { node, subject, isList: true, names: values.filter((v) => v !== RUN_TIME).map(String) };
  }

  const names = keysOf(node).filter((key) => key !== 'by');
  if (!/^match(-value)?$/.test(helper.name) || tags.length > 0 || names.length === 0)
    return undefined;
  if (!template.script && helper.local === helper.name && template.overrides?.(helper.name))
    return undefined;
  return { node, subject: reader.subjectAt(locals, path, by), isList: false, names };
}

function readRenderVariant(
  template: Template,
  reader: TestReader,
  locals: Locals,
  node: AST.ElementNode,
): Arms | undefined {
  const argument = (name: string): AST.Node | undefined =>
    node.attributes.filter((one) => one.name === name).map(attributeValue)[0];
  const [path, components] = [argument('@value'), argument('@components')];
  if (path?.type !== 'PathExpression' || !components) return undefined;

  const helper = helperAt(template, locals, node);
  if (!helper?.isOurs || helper.name !== 'render-variant') return undefined;

  const subject = reader.subjectAt(locals, path, argument('@by'));
  const { node: map } = unaliased({ node: components, locals });
  if (map.type === 'PathExpression') return { node, subject, isList: false, names: map };

  const isHash = isCall(map) && helperAt(template, locals, map.path)?.name === 'hash';
  return isHash ? { node, subject, isList: false, names: keysOf(map) } : undefined;
}

function keysOf({ hash }: Call): string[] {
  return hash.pairs.map(({ key }) => key);
}
