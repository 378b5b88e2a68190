import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parse } from '@babel/parser';
import { DOM_LAYERS, LAYER_OF_ROOT_FILE, LAYERS, SERVER_IMPORTS } from './layers.js';

/** The string that names a module, if the node is any kind of import, be it of types or made at run time. */
function specifierOf(node) {
  const named = node.type === 'TSImportType' ? node.argument : node.source;
  return named?.type === 'StringLiteral' ? named : undefined;
}

function importsIn(path, code) {
  const plugins = path.endsWith('.tsx') ? ['typescript', 'jsx'] : ['typescript'];
  const pending = [parse(code, { sourceType: 'module', plugins, createImportExpressions: true }).program];
  const imports = [];
  while (pending.length > 0) {
    const node = pending.pop();
    const specifier = specifierOf(node);
    if (specifier) imports.push({ specifier: specifier.value, line: specifier.loc.start.line });
    pending.push(
      ...Object.values(node)
        .flat()
        .filter((child) => child?.type),
    );
  }
  return imports.sort((one, other) => one.line - other.line);
}

const withoutExtension = (path) => path.replace(/\.[jt]sx?$/, '');

/** A module of this repository as its path with no extension, and a package as its name. */
const moduleOf = (importer, specifier) =>
  specifier.startsWith('.') ? withoutExtension(posix.join(posix.dirname(importer), specifier)) : specifier;

/** Nothing for an entry point. */
function layerOf(module) {
  const [, folder, ...rest] = module.split('/');
  return rest.length > 0 ? folder : LAYER_OF_ROOT_FILE[module];
}

const needsNode = (module) => isBuiltin(module) || /^playwright-core(\/|$)/.test(module);

function layerProblem(importer, module) {
  const layer = layerOf(withoutExtension(importer));
  if (!layer) return undefined;
  const runsInPage = DOM_LAYERS.includes(layer) || importer.includes('/in-page/');
  if (runsInPage && needsNode(module)) return `This file runs in a page, and ${module} needs Node.js.`;
  if (!module.startsWith('src/')) return undefined;
  const imported = layerOf(module);
  if (!imported) return `${module} is an entry point. Import from the module that it exports.`;
  if (LAYERS.indexOf(imported) > LAYERS.indexOf(layer))
    return `${layer} is above ${imported}, so it can't import ${module}.`;
  return undefined;
}

function serverProblem(module) {
  const isCurbcut = /^(curbcut|src|dist)(\/|$)/.test(module);
  if (isCurbcut && !SERVER_IMPORTS.includes(module))
    return `The server uses only the public API, and ${module} is not part of it.`;
  return undefined;
}

/**
 * The imports of one file that break the rules of layers.js, each with its line, its module and a message.
 * `path` is from the root of the repository, with forward slashes.
 */
export function wrongImports(path, code) {
  const isServer = path.startsWith('service/');
  const layer = isServer ? undefined : layerOf(withoutExtension(path));
  if (layer && !LAYERS.includes(layer)) return [{ line: 1, layer, message: `Add ${layer} to scripts/lint/layers.js.` }];
  return importsIn(path, code).flatMap(({ specifier, line }) => {
    const module = moduleOf(path, specifier);
    const message = isServer ? serverProblem(module) : layerProblem(path, module);
    return message ? [{ line, layer, module, message }] : [];
  });
}
