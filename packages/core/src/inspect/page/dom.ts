type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

/** Makes elements. A string that is given as a child is always text. */
export interface Dom {
  byId(id: string): HTMLElement;
  html(tag: string, attributes?: Attributes, ...children: Child[]): HTMLElement;
  svg(tag: string, attributes?: Attributes, ...children: Child[]): SVGElement;
}

export function createDom(): Dom {
  const elements = {
    fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
      element.append(...children);
      return element;
    },
  };
  return {
    byId(id) {
      return document.getElementById(id)!;
    },
    html(tag, attributes = {}, ...children) {
      return elements.fill(document.createElement(tag), attributes, children);
    },
    svg(tag, attributes = {}, ...children) {
      return elements.fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
    },
  };
}
