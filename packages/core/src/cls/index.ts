import { createNamespace, destroyNamespace, getNamespace, reset } from './namespaces.js';

export type { Namespace } from './namespace.js';
export { createNamespace, destroyNamespace, getNamespace, reset };

/** For `import cls from`, as cls-hooked is CommonJS. */
export default { createNamespace, destroyNamespace, getNamespace, reset };
