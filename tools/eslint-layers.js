// The ESLint rule `kontor/layers`: inside a library, imports run one way between its layers and between its
// folders. `import-x/no-cycle` sees only circles of files, and not those that types close.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const SOURCE = /(?<!\.(spec|fixture|type-test))\.tsx?$/;
const RELATIVE_IMPORT = /\b(?:from |import |import\()'(\.[^']*)'/g;

/** The folders that a file imports, relative to `root`, each with the place of its import in the text. */
function importsOf(root, file, text) {
  return [...text.matchAll(RELATIVE_IMPORT)].map(({ 1: path, index }) => ({
    folder: relative(root, dirname(join(dirname(file), path))),
    index,
  }));
}

/** For each folder under `root`, the folders that it imports. */
function readGraph(root) {
  const graph = new Map();
  for (const name of readdirSync(root, { recursive: true }).filter((name) => SOURCE.test(name))) {
    const file = join(root, name);
    const folders = importsOf(root, file, readFileSync(file, 'utf8')).map(({ folder }) => folder);
    graph.set(dirname(name), new Set([...(graph.get(dirname(name)) ?? []), ...folders]));
  }
  return graph;
}

/** The shortest chain of imports from one folder to another, if there is one. */
function findWay(graph, from, to) {
  const ways = new Map([[from, [from]]]);
  // Iterating a map visits what is added meanwhile.
  for (const [folder, way] of ways)
    for (const next of graph.get(folder) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  return ways.get(to);
}

function problemWith(graph, layers, from, to) {
  const layerOf = (folder) => layers.indexOf(folder.split(sep)[0]);
  if (layerOf(from) < 0) return `${from} is in none of the layers: ${layers.join(', ')}.`;
  if (layerOf(to) < 0) return 'Import the file itself, not an entry point.';
  if (layerOf(to) > layerOf(from)) return `${from} may not import ${to}, which is in a higher layer.`;
  const way = from !== to && findWay(graph, to, from);
  return way ? `These folders import each other in a circle: ${[from, ...way].join(' → ')}.` : undefined;
}

// An editor keeps ESLint running, so a graph is kept only for about as long as one run needs it.
const graphs = new Map();
function graphOf(root) {
  if (!(graphs.get(root)?.until > Date.now()))
    graphs.set(root, { graph: readGraph(root), until: Date.now() + 5000 });
  return graphs.get(root).graph;
}

/** What is wrong with the imports of one file. `layers` are the folders under `root`, the lowest first. */
export function problemsIn(file, text, { root, layers }) {
  const from = relative(root, dirname(file));
  // The entry points lie beside the layers, and gather from all of them.
  if (!from || !SOURCE.test(file)) return [];
  return importsOf(root, file, text).flatMap(({ folder, index }) => {
    const message = problemWith(graphOf(root), layers, from, folder);
    return message ? [{ message, index }] : [];
  });
}

export const layers = {
  meta: { type: 'problem', schema: [{ type: 'object', required: ['root', 'layers'] }] },
  create: ({ filename, sourceCode, options, report }) => ({
    Program() {
      for (const { message, index } of problemsIn(filename, sourceCode.text, options[0]))
        report({ message, loc: sourceCode.getLocFromIndex(index) });
    },
  }),
};
