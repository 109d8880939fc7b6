import type { Dom } from './dom.js';
import type { Box } from './model.js';

/** Pans and zooms the sheet that the graph is drawn on. */
export interface Viewport {
  /** Shows the whole of a new drawing. */
  fit(size: Pick<Box, 'width' | 'height'>): void;
}

export function createViewport(dom: Dom): Viewport {
  const canvas = dom.byId('canvas');
  const view = {
    x: 0,
    y: 0,
    scale: 1,
    size: { width: 0, height: 0 },
    /** How far the pointer has moved since it went down. A drag is not a click. */
    dragged: 0,
    apply(): void {
      const sheet = dom.byId('sheet');
      sheet.setAttribute('transform', `translate(${view.x} ${view.y}) scale(${view.scale})`);
      // Only the scopes' names inherit this, and so stay legible from afar.
      sheet.style.fontSize = `${Math.max(13, 11 / view.scale)}px`;
    },
    fittingScale(): number {
      const across = (canvas.clientWidth - 32) / view.size.width;
      return Math.max(0.001, Math.min(across, (canvas.clientHeight - 88) / view.size.height, 1.25));
    },
    fit(size: Pick<Box, 'width' | 'height'>): void {
      view.size = size;
      view.scale = view.fittingScale();
      view.x = (canvas.clientWidth - size.width * view.scale) / 2;
      view.y = (canvas.clientHeight - size.height * view.scale) / 2;
      view.apply();
    },
    zoom(factor: number, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2): void {
      const scale = Math.min(Math.max(view.scale * factor, view.fittingScale() / 2), 3);
      view.x = x - ((x - view.x) * scale) / view.scale;
      view.y = y - ((y - view.y) * scale) / view.scale;
      view.scale = scale;
      view.apply();
    },
  };

  canvas.addEventListener('pointerdown', () => (view.dragged = 0));
  canvas.addEventListener('pointermove', (event) => {
    if (event.buttons !== 1) return;
    view.dragged += Math.hypot(event.movementX, event.movementY);
    view.x += event.movementX;
    view.y += event.movementY;
    view.apply();
  });
  canvas.addEventListener('click', (event) => view.dragged > 4 && event.stopPropagation(), { capture: true });
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    const { left, top } = canvas.getBoundingClientRect();
    view.zoom(Math.exp(-event.deltaY / 400), event.clientX - left, event.clientY - top);
  });
  dom.byId('zoom-in').addEventListener('click', () => view.zoom(1.5));
  dom.byId('zoom-out').addEventListener('click', () => view.zoom(1 / 1.5));
  dom.byId('fit').addEventListener('click', () => view.fit(view.size));
  addEventListener('resize', () => view.fit(view.size));
  return view;
}
