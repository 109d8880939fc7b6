import { drawCloseUps, drawOverview } from './drawing.js';
import { renderPage } from './html.js';
import type { WiringGraph } from './page/model.js';

/** The inspector's page as a file. With no server to ask, it brings every close-up along. */
export function toHtml(graph: WiringGraph): string {
  return renderPage({ graph, overview: drawOverview(graph), closeUps: drawCloseUps(graph) });
}
