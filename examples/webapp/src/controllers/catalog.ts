import type { Catalog, Product } from '../shop/catalog.js';

export class CatalogController {
  constructor(private readonly catalog: Catalog) {}

  list(): Promise<Product[]> {
    return this.catalog.list();
  }
}
