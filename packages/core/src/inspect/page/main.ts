// The functions of this folder reach the browser as their own source text, perhaps after a bundler has been at
// it. So each refers to nothing outside itself but the browser's globals, and imports only types. Their inner
// functions are methods or nameless callbacks, since esbuild's keepNames wraps any other in a call of its own.
import type { createCanvas } from './canvas.js';
import type { createDirectory } from './directory.js';
import type { createDom } from './dom.js';
import type { Activity, Drawing, PageData } from './model.js';
import type { createRequestList } from './requests.js';
import type { createViewport } from './viewport.js';

export function startPage(
  makeDom: typeof createDom,
  makeViewport: typeof createViewport,
  makeCanvas: typeof createCanvas,
  makeDirectory: typeof createDirectory,
  makeRequestList: typeof createRequestList,
): void {
  const REFRESH_MS = 1500;
  const dom = makeDom();
  const canvas = makeCanvas(dom, makeViewport(dom));
  const directory = makeDirectory(dom);
  const requests = makeRequestList(dom);
  const search = dom.byId('search') as HTMLInputElement;

  let data = JSON.parse(dom.byId('data').textContent) as PageData;
  let { activity } = data;
  let focus: string | undefined;
  let matches: string[] = [];
  let reachable = true;

  const page = {
    ask<T>(query: string): Promise<T> {
      const address = `${location.origin}${location.pathname}?${query}${location.search.replace('?', '&')}`;
      return fetch(address).then((response) => {
        if (!response.ok) throw new Error(`The server answered ${response.status}.`);
        return response.json() as Promise<T>;
      });
    },

    focusOn(id: string | undefined): void {
      const { graph, overview, closeUps } = data;
      focus = id;
      dom.byId('whole').hidden = id === undefined;
      directory.describe(graph, id);
      page.filter();
      const ready = id === undefined ? overview : closeUps?.[id];
      if (ready !== undefined) return page.draw(ready);
      void page
        .ask<Drawing>(`view=close-up&id=${id}`)
        .catch(() => overview)
        .then((drawing) => focus === id && data.graph === graph && page.draw(drawing));
    },

    draw(drawing: Drawing): void {
      canvas.show(data.graph, drawing, focus);
      page.mark();
    },

    filter(): void {
      matches = directory.list(data.graph, search.value, focus);
      page.mark();
    },

    /** Puts the search, the stages and the pools on whatever now shows a component. */
    mark(): void {
      canvas.highlight(search.value.trim() && focus === undefined ? new Set(matches) : undefined);
      for (const element of document.querySelectorAll<HTMLElement>('.node, .entry, [data-status]')) {
        const { stage = '', pool } =
          activity?.components[element.dataset.id ?? element.dataset.status!] ?? {};
        element.dataset.stage = stage;
        const texts = { '.stage': stage, '.pool': pool ? `${pool.lent}/${pool.size} lent` : '' };
        for (const [selector, text] of Object.entries(texts)) {
          const place = element.querySelector(selector);
          if (place !== null && place.textContent !== text) place.textContent = text;
        }
      }
    },

    summarise(): void {
      const all = data.graph.scopes.flatMap(({ components }) => components);
      const total = all.filter(({ kind }) => kind !== 'missing').length;
      const facts = [dom.html('span', {}, `${total} component${total === 1 ? '' : 's'}`)];
      if (activity !== undefined) {
        const { openScopes } = activity;
        const state = reachable ? activity.state : 'unreachable';
        facts.push(
          dom.html('span', { id: 'open' }, `${openScopes} open scope${openScopes === 1 ? '' : 's'}`),
          dom.html('span', { id: 'state', 'data-stage': state }, dom.html('i'), state),
        );
        requests.show(activity.requests);
      }
      dom.byId('summary').replaceChildren(...facts);
    },

    /** Takes a new graph, as after a restart of the server, and finds the focused component in it by name. */
    adopt(fresh: PageData): void {
      const [before, after] = [data, fresh].map(({ graph }) => graph.scopes.flatMap((s) => s.components));
      const name = before!.find(({ id }) => id === focus)?.name;
      data = fresh;
      activity = fresh.activity;
      page.focusOn(after!.find((component) => component.name === name)?.id);
    },

    refresh(): void {
      if (document.hidden) return void setTimeout(() => page.refresh(), REFRESH_MS);
      void page
        .ask<Activity>('view=activity')
        .then((fresh) => {
          if (fresh.version !== activity?.version)
            return page.ask<PageData>('view=all').then((all) => page.adopt(all));
          activity = fresh;
        })
        .then(
          () => (reachable = true),
          () => (reachable = false),
        )
        .then(() => {
          setTimeout(() => page.refresh(), REFRESH_MS);
          page.summarise();
          page.mark();
        });
    },
  };

  document.addEventListener('click', (event) => {
    const id = (event.target as Element).closest<HTMLElement>('[data-id]')?.dataset.id;
    if (id !== undefined) page.focusOn(id);
  });
  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') {
      search.value = '';
      page.focusOn(undefined);
    } else if (event.target === search) {
      if (event.key === 'Enter' && matches.length > 0) page.focusOn(matches[0]);
    } else if (event.key === '/') {
      event.preventDefault();
      search.focus();
      search.select();
    }
  });
  search.addEventListener('input', () => page.filter());
  dom.byId('whole').addEventListener('click', () => page.focusOn(undefined));

  dom.byId('activity').hidden = activity === undefined;
  page.summarise();
  page.focusOn(undefined);
  if (activity !== undefined) setTimeout(() => page.refresh(), REFRESH_MS);
}
