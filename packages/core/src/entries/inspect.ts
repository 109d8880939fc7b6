export { compositeMonitor } from '../inspect/composite-monitor.js';
export { type ConsoleMonitorOptions, consoleMonitor } from '../inspect/console-monitor.js';
export { diagnosticsChannelMonitor } from '../inspect/diagnostics-channel-monitor.js';
export { toDot } from '../inspect/dot.js';
export { toJSON } from '../inspect/graph.js';
export { toMermaid } from '../inspect/mermaid.js';
export type { WiringGraph } from '../inspect/page/model.js';
export { tracingMonitor } from '../inspect/tracing-monitor.js';
