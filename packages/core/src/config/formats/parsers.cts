// This file is CommonJS because require() is the one way to load a package on demand that is synchronous
// and that bundlers follow: they cannot see through createRequire, and import() must be awaited.
export = {
  acorn: (): unknown => require('acorn'),
  properties: (): unknown => require('dot-properties'),
  yaml: (): unknown => require('js-yaml'),
};
