import { type Class, OUT_OF_CONTEXT, lineage, sourceOf } from '../../base/keys.js';

/** Whether instances of a class have `#private` fields, which nothing outside the class can read or restore. */
export async function hasPrivateFields(type: Class): Promise<boolean> {
  const suspects = lineage(type)
    .map(sourceOf)
    .filter((source) => source.startsWith('class') && source.includes('#'));
  if (suspects.length === 0) return false;
  const { parseExpressionAt } = await import('acorn');
  return suspects.some((source) => {
    const node = parseExpressionAt(source, 0, OUT_OF_CONTEXT);
    return (
      node.type === 'ClassExpression' &&
      node.body.body.some(
        (member) =>
          member.type === 'PropertyDefinition' && !member.static && member.key.type === 'PrivateIdentifier',
      )
    );
  });
}
