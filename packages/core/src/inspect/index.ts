export { compositeMonitor } from './composite-monitor.js';
export { type ConsoleMonitorOptions, consoleMonitor } from './console-monitor.js';
export { diagnosticsChannelMonitor } from './diagnostics-channel-monitor.js';
export { toDot } from './dot.js';
export { toJSON } from './graph.js';
export { toMermaid } from './mermaid.js';
export type { WiringGraph } from './page/model.js';
