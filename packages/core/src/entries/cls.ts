export type { Namespace } from '../cls/namespace.js';
export { createNamespace, default, destroyNamespace, getNamespace, reset } from '../cls/namespaces.js';
