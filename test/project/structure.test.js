import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { ROOT, read } from '../support/manual.js';

const PACKAGES = ['core', 'express', 'fastify'];
const manifestOf = (name) => JSON.parse(read(`packages/${name}/package.json`));

/** Each built module that these entry points load, with what it imports. */
function modulesOf(entryPoints) {
  const options = {
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  };
  return buildSync({
    ...options,
    entryPoints,
    absWorkingDir: ROOT,
    outdir: 'unused',
    ignoreAnnotations: true,
  }).metafile.inputs;
}

function packagesUsedBy(entryPoints) {
  const imports = Object.values(modulesOf(entryPoints)).flatMap((module) => module.imports);
  const outside = imports.filter(({ external, path }) => external && !/^(node:|\.|<)/.test(path));
  return [...new Set(outside.map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]))];
}

describe('the packages', () => {
  it('load no third-party package for @picoweb/core alone', () => {
    expect(packagesUsedBy(['packages/core/build/entries/index.js'])).to.eql([]);
  });

  it('declare what they import, and the root does too, for installs from git', () => {
    const root = JSON.parse(read('package.json'));
    for (const name of PACKAGES) {
      const { dependencies = {}, peerDependencies } = manifestOf(name);
      expect(Object.keys({ ...dependencies, ...peerDependencies })).to.include.members(
        packagesUsedBy([`./packages/${name}/dist/**/*.js`]),
      );
      expect(root.dependencies).to.include(dependencies);
    }
  });

  it('have no modules that import each other in a circle', () => {
    const modules = modulesOf([
      './packages/core/build/entries/*.js',
      'packages/express/build/index.js',
      'packages/fastify/build/index.js',
    ]);
    const cleared = new Set();
    const check = (path, trail) => {
      expect(trail, [...trail, path].join(' -> ')).to.not.include(path);
      if (cleared.has(path)) return;
      for (const next of modules[path]?.imports ?? []) check(next.path, [...trail, path]);
      cleared.add(path);
    };
    for (const path of Object.keys(modules)) check(path, []);
  });

  it('have lock files that name no registry', () => {
    for (const file of ['pnpm-lock.yaml', 'bench/package-lock.json'])
      expect(read(file)).to.not.match(/(tarball|"resolved"): "?http/);
  });
});
