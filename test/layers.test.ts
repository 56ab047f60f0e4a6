import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const LAYERS = ['core', 'report', 'bot', 'cli'];
const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
const importsOf = (file) =>
  [...readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map((match) => match[1]);
/** The library's entry point belongs with the core. */
const layerOf = (file) => Math.max(0, LAYERS.indexOf(file.split(sep)[0]));

it('imports run one way: cli → bot → report → core', () => {
  const upward = sources.flatMap((file) =>
    importsOf(file)
      .filter(
        (path) => path.startsWith('.') && layerOf(relative('src', join('src', dirname(file), path))) > layerOf(file),
      )
      .map((path) => `${file}: ${path}`),
  );
  expect(upward).toEqual([]);
});

it('the library needs only zod', () => {
  const packages = sources
    .filter((file) => layerOf(file) === 0)
    .flatMap(importsOf)
    .filter((path) => !/^(\.|node:)/.test(path));
  expect(new Set(packages)).toEqual(new Set(['zod']));
});

/** Each folder of the core may import only those before it. */
const CORE = [
  'basics',
  'explain',
  'request',
  'catalog',
  'designation',
  'rating',
  'methods',
  'selection',
  'parts',
  'drive',
  'text',
  'solve',
  'grading',
  'variants',
  'intake',
];
const coreFolderOf = (file) => (file.split(sep)[0] === 'core' ? file.split(sep)[1] : undefined);
const crossings = sources.flatMap((file) =>
  importsOf(file)
    .filter((path) => path.startsWith('.'))
    .map((path) => ({ file, target: join(dirname(file), path) }))
    .filter(({ target }) => coreFolderOf(target) && coreFolderOf(target) !== coreFolderOf(file)),
);

it('imports between the folders of the core run one way', () => {
  expect(readdirSync('src/core').sort()).toEqual(CORE.toSorted());
  const placeOf = (file) => CORE.indexOf(coreFolderOf(file));
  expect(crossings.filter(({ file, target }) => coreFolderOf(file) && placeOf(target) > placeOf(file))).toEqual([]);
});

it('each folder of the core is entered through its index', () => {
  expect(crossings.length).toBeGreaterThan(100);
  expect(crossings.filter(({ target }) => target !== join('core', coreFolderOf(target), 'index.js'))).toEqual([]);
});
