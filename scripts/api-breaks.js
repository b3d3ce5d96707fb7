// Finds what a program written against one API report could no longer do with another.
//
// It compares declarations as they are written, so a type that is spelled differently counts as
// changed. That can raise a false alarm, but cannot miss a break.
import ts from 'typescript';

/** Callers make values of these types, so each can gain only members that are optional. */
const MADE_BY_CALLERS = /Options$|^(?:Budget|KnowledgeBase|Ranking|Solver|Statement|Formula)$/;
/** Callers only pass these, so each can accept more. */
const PASSED_BY_CALLERS = /(?:Options|Source|Choice)$|^(?:Budget|Target|Distribution)$/;
/** Results whose docs say that later releases may add kinds. */
const OPEN_LISTS = ['Diagnostic.code', 'Finding.kind'];

/**
 * A type that gains the parameter `C`, whose default is `Closure`, is the same as before when it is
 * written without one.
 */
const textOf = (node) =>
  (node?.getText() ?? '')
    .replace(/\s+/g, ' ')
    .replaceAll('<C>', '')
    .replace(/: C\b/, ': Closure')
    .replace(/^C$/, 'Closure');
/** As an argument, such a type with `ClosureName` accepts all that it does without. */
const acceptedText = (node) => textOf(node).replace('<ClosureName>', '');
const isOptional = (node) => Boolean(node.questionToken ?? node.dotDotDotToken);
const named = (nodes, name) => nodes.filter((node) => textOf(node.name) === name);

/** The declarations of a report, by exported name. A function has one for each overload. */
function exportsOf(report) {
  const code = /```ts\n([^]*)```/.exec(report)[1];
  const file = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
  return file.statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) return [...statement.exportClause.elements];
    if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
    return /^export /.test(statement.getText()) ? [statement] : [];
  });
}

function alternativesOf(type) {
  return type && ts.isUnionTypeNode(type) ? [...type.types] : [type];
}

/** Whether `now` accepts all that `before` did. */
function acceptsAll(before, now) {
  return alternativesOf(before).every((old) =>
    alternativesOf(now).some((current) =>
      old && current && ts.isTypeLiteralNode(old) && ts.isTypeLiteralNode(current)
        ? memberBreaks('Options', old, current).length === 0
        : [textOf(current), acceptedText(current)].includes(textOf(old)),
    ),
  );
}

function keepsTypeParameters(before, now) {
  const old = before.typeParameters ?? [];
  const current = now.typeParameters ?? [];
  const added = current.slice(old.length);
  const isHarmless = (p) => (p.name.text === 'C' ? textOf(p.default) === 'Closure' : p.default);
  return old.every((p, at) => textOf(p) === textOf(current[at])) && added.every(isHarmless);
}

function keepsSignature(before, now) {
  const keepsParameter = (old, at) => {
    const current = now.parameters[at];
    if (!current || (isOptional(old) && !isOptional(current))) return false;
    if (Boolean(old.dotDotDotToken) !== Boolean(current.dotDotDotToken)) return false;
    return acceptsAll(old.type, current.type);
  };
  return (
    before.parameters.every(keepsParameter) &&
    now.parameters.slice(before.parameters.length).every(isOptional) &&
    textOf(before.type) === textOf(now.type) &&
    keepsTypeParameters(before, now)
  );
}

function keepsMember(owner, before, now) {
  if (before.kind !== now.kind || isOptional(before) !== isOptional(now)) return false;
  if (before.parameters) return keepsSignature(before, now);
  const canWiden =
    PASSED_BY_CALLERS.test(owner) || OPEN_LISTS.includes(`${owner}.${textOf(before.name)}`);
  return canWiden ? acceptsAll(before.type, now.type) : textOf(before) === textOf(now);
}

function memberBreaks(owner, before, now) {
  const lost = before.members.filter(
    (old) => !named(now.members, textOf(old.name)).some((one) => keepsMember(owner, old, one)),
  );
  const required = now.members.filter(
    (member) => !isOptional(member) && named(before.members, textOf(member.name)).length === 0,
  );
  return [
    ...lost.map((member) => `${owner}.${textOf(member.name)} is removed or changed`),
    ...(MADE_BY_CALLERS.test(owner) ? required : []).map(
      (member) => `${owner}.${textOf(member.name)} is new, and required`,
    ),
  ];
}

function keepsParents(before, now) {
  const parentsOf = (node) =>
    (node.heritageClauses ?? []).flatMap(({ types }) => types.map(textOf));
  return parentsOf(before).every((parent) => parentsOf(now).includes(parent));
}

function keepsDeclaration(name, before, now) {
  if (before.kind !== now.kind) return false;
  if (before.parameters) return keepsSignature(before, now);
  if (!keepsTypeParameters(before, now) || !keepsParents(before, now)) return false;
  if (PASSED_BY_CALLERS.test(name)) return acceptsAll(before.type, now.type);
  return keepsType(name, before.type, now.type);
}

/** The fields that all members of a union share may gain what an interface may. */
function keepsType(name, before, now) {
  if (![before, now].every((type) => type && ts.isIntersectionTypeNode(type))) {
    return textOf(before) === textOf(now);
  }
  const keepsPart = (old, at) =>
    ts.isTypeLiteralNode(old) && ts.isTypeLiteralNode(now.types[at])
      ? memberBreaks(name, old, now.types[at]).length === 0
      : textOf(old) === textOf(now.types[at]);
  return before.types.length === now.types.length && before.types.every(keepsPart);
}

/** A sentence for each export of the report `released` that `current` removes or narrows. */
export function breaksBetween(released, current) {
  const exported = exportsOf(current);
  return exportsOf(released).flatMap((before) => {
    const name = textOf(before.name);
    const now = named(exported, name).find((one) => keepsDeclaration(name, before, one));
    if (!now) return [`${name} is removed or changed`];
    return before.members ? memberBreaks(name, before, now) : [];
  });
}
