import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const importsOf = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
    .map(({ fileName, pos }) => ({ to: join(dirname(file), fileName), pos }));

/** One run of the linter reads the source once. An editor's linter lives on, so it reads again after this long. */
const FRESH_MS = 10_000;
let last;

/** Who imports whom in the source, by file and by folder. */
function graphsOf(cwd) {
  if (last?.cwd === cwd && Date.now() - last.at < FRESH_MS) return last.graphs;
  const files = ['app', 'src']
    .flatMap((root) => readdirSync(join(cwd, root), { recursive: true }).map((file) => join(root, file)))
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|[\\/]testing[\\/]/.test(file))
    .map((file) => join(cwd, file));
  const imports = files.flatMap((file) =>
    importsOf(file, readFileSync(file, 'utf8')).map(({ to }) => [file, to]),
  );
  const graphs = [(file) => file, dirname].map((nodeOf) => {
    const edges = new Map(files.map((file) => [nodeOf(file), new Set()]));
    for (const [from, to] of imports) edges.get(nodeOf(from)).add(nodeOf(to));
    return { nodeOf, edges };
  });
  last = { cwd, at: Date.now(), graphs };
  return graphs;
}

/** The shortest way from one node to another, if there is one. */
function wayBetween(edges, start, goal) {
  const ways = new Map([[start, [start]]]);
  for (const [node, way] of ways)
    for (const next of edges.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  return ways.get(goal);
}

/** A rule that asks `faultsOf` about each of a file's imports, those of types and lazy ones included. */
const importRule = (faultsOf) => ({
  meta: { type: 'problem', schema: false },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { to, pos } of importsOf(filename, sourceCode.text))
        for (const message of faultsOf(filename, to, context))
          context.report({ loc: sourceCode.getLocFromIndex(pos), message });
    },
  }),
});

export const direction = importRule((from, to, { cwd, options: [layers] }) => {
  const [own, other] = [from, to].map((file) =>
    relative(cwd, file)
      .split(sep)
      .find((part) => part !== 'src'),
  );
  return own === other || layers[own]?.includes(other) ? [] : [`${own} may not import ${other}.`];
});

export const noCircles = importRule((from, to, { cwd }) =>
  graphsOf(cwd).flatMap(({ nodeOf, edges }) => {
    const back = nodeOf(to) === nodeOf(from) ? undefined : wayBetween(edges, nodeOf(to), nodeOf(from));
    const circle = back && [nodeOf(from), ...back].map((path) => relative(cwd, path)).join(' → ');
    return circle ? `This import closes a circle: ${circle}.` : [];
  }),
);
